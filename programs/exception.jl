// The failure model `exception`: any other unchecked exception.
//
// One cell of the column is not a number, and the library throws.
// Try: brvm run exception.jl --models exception

class Column {
    static int sum(String[] cells) {
        int total = 0;
        for (String cell : cells) {
            total += Integer.parseInt(cell);
        }
        return total;
    }
}

class Main {
    public static void main(String[] args) {
        int total = Column.sum(new String[] {"40", "n/a", "2"});
        assert total == 42 : "the total is " + total;
    }
}
