// The policy `thompson` picks by each decision's odds of being best.
//
// The entry takes the lap number, which sets the size of the group. A bigger room fits more of the groups.
// Try: brvm run thompson.jl --entry Main.request --policy thompson
// Try: brvm sweep thompson.jl --entry Main.request --policy epsilon,thompson --zetas 0.5 --seeds 5

enum Room {
    BOOTH(2), STUDY(5), HALL(9);

    final int seats;

    Room(int seats) {
        this.seats = seats;
    }
}

class Booking {
    int seats;

    Room usualRoom() {
        return null;
    }

    void reserve() {
        seats = usualRoom().seats;
    }
}

class Main {
    static void request(int lap) {
        int people = 1 + lap * 7 % 10;
        Booking booking = new Booking();
        booking.reserve();
        assert booking.seats >= people : people + " people, " + booking.seats + " seats";
    }

    public static void main(String[] args) {
        request(1);
    }
}
