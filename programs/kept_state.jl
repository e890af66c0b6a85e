// Laps that share their state, as the requests of a server do.
//
// Sending orders to the spare tray works until it is full. Then that patch fails and loses its rank. A lap
// that fails is rolled back, so the count of orders stays right.
// Try: brvm run kept_state.jl --state keep --zeta 0.8

class Tray {
    int orders;

    void put() {
        if (++orders > 5) {
            throw new IllegalStateException("the tray is full");
        }
        Kitchen.placed++;
    }
}

class Kitchen {
    static final Tray SPARE = new Tray();
    static int taken;
    static int placed;

    static Tray freeTray() {
        return null;
    }

    static void order() {
        taken++;
        freeTray().put();
    }
}

class Main {
    public static void main(String[] args) {
        Kitchen.order();
        assert Kitchen.placed == Kitchen.taken : "an order was lost";
    }
}
