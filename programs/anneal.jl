// The policy `anneal` raises zeta: it explores first, then exploits.
//
// From zeta 0, `epsilon` goes on guessing long after it has seen every sequence.
// Try: brvm sweep anneal.jl --policy epsilon,anneal --zetas 0,0.5

enum Shelf { FLOOR, KNEE, WAIST, SHOULDER, TOP }

class Warehouse {
    int height = -1;

    void stow(Shelf shelf) {
        height = shelf.ordinal() * 50;
    }
}

class Main {
    public static void main(String[] args) {
        Warehouse warehouse = new Warehouse();
        warehouse.stow(null);
        assert warehouse.height == 100 : "a heavy box belongs at waist height";
    }
}
