// The failure model `bounds`: an array index is out of range.
//
// A perfect score falls one place past the end of the table.
// Try: brvm run bounds.jl --models bounds

class Report {
    static final char[] GRADES = {'E', 'D', 'C', 'B', 'A'};

    static char grade(int percent) {
        return GRADES[percent / 20];
    }
}

class Main {
    public static void main(String[] args) {
        char grade = Report.grade(100);
        assert grade == 'A' : "a perfect score deserves an A";
    }
}
