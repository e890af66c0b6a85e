// fix: --models null,bounds
// Indices out of range, read and written.
class Table {
    int cursor = 5;

    String read(int[] cells, int at) {
        return "cell " + cells[at];
    }

    String first(double[] cells) {
        return "first " + cells[0];
    }

    void write(int[] cells) {
        cells[cursor++] = 9;
    }

    String thenNull(String[] names, int at) {
        return "name " + names[at].trim();
    }
}

class Main {
    static void ends() { String text = new Table().read(new int[] {1, 2}, 5); assert "cell 1".equals(text) || "cell 2".equals(text); }
    static void empty() { assert "first 0.0".equals(new Table().first(new double[0])); }

    static void write() {
        Table table = new Table();
        int[] cells = new int[2];
        table.write(cells);
        assert table.cursor == 6 && cells[0] == 0;
    }

    static void thenNull() { assert "name ".equals(new Table().thenNull(new String[0], 1)); }
}
