// The policy `contextual`: two callers need opposite answers.
//
// With no rules loaded, reading should be allowed and deleting should not. One patch for both callers is
// wrong half of the time; `contextual` learns one for each call stack.
// Try: brvm run contextual.jl --entry Main.request --zeta 1 --policy contextual
// Try: brvm run contextual.jl --entry Main.request --zeta 1

interface Rules {
    boolean permit();
}

class Archive {
    Rules rules;

    boolean allowed() {
        return rules.permit();
    }

    String read() {
        return allowed() ? "read" : "refused";
    }

    String delete() {
        return allowed() ? "deleted" : "refused";
    }
}

class Main {
    static void request(int lap) {
        Archive archive = new Archive();
        boolean reading = lap % 2 == 1;
        String answer = reading ? archive.read() : archive.delete();
        assert answer.equals(reading ? "read" : "refused") : answer;
    }

    public static void main(String[] args) {
        request(1);
    }
}
