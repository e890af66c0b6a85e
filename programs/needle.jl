// A needle in a large tree: one way to set four dials opens a safe.
//
// The paper's policy seldom finds it in 200 laps. Exploring the whole tree always does.
// Try: brvm explore needle.jl
// Try: brvm run needle.jl

enum Notch { NORTH, EAST, SOUTH, WEST }

class Safe {
    String dialled = "";

    Notch dial() {
        return null;
    }

    void turn() {
        dialled += dial().name().charAt(0);
        dialled += dial().name().charAt(0);
        dialled += dial().name().charAt(0);
        dialled += dial().name().charAt(0);
    }
}

class Main {
    public static void main(String[] args) {
        Safe safe = new Safe();
        safe.turn();
        assert safe.dialled.equals("WNSE") : "the safe stays shut on " + safe.dialled;
    }
}
