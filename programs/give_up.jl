// Strategy S4a: return at once, with null or with nothing.
//
// With no card in the slot, every way of going on opens the door.
// Try: brvm explore give_up.jl

class Card {
    int swipes;
}

class Door {
    boolean open;

    void admit(Card card) {
        card.swipes++;
        open = true;
    }
}

class Main {
    public static void main(String[] args) {
        Door door = new Door();
        door.admit(null);
        assert !door.open : "the door opened without a card";
    }
}
