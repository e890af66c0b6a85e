// A failure with no patch.
//
// Runtime repair steers around a null. It cannot bring back data that the program never had.
// Try: brvm run hopeless.jl

class Ticket {
    final int number;

    Ticket(int number) {
        this.number = number;
    }
}

class Cloakroom {
    static int hookFor(Ticket ticket) {
        return ticket.number;
    }
}

class Main {
    public static void main(String[] args) {
        int hook = Cloakroom.hookFor(null);
        assert hook == 417 : "hook " + hook + " holds someone else's coat";
    }
}
