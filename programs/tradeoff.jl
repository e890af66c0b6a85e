// A low zeta finds more patches; a high one handles more failures.
//
// Many ways of filling in the label are good enough, and each that is tried may cost a failure.
// Try: brvm sweep tradeoff.jl

class Label {
    String shop = "Corner Shop";
    String town = "Harbourside";
    String street;
    String note;
    int width;

    void measure() {
        width += street.length();
        width += note.length();
    }
}

class Main {
    public static void main(String[] args) {
        Label label = new Label();
        label.measure();
        assert label.width > 11 : "the label is too narrow to print";
    }
}
