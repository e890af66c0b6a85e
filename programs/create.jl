// Strategy S2: make a new value.
//
// An interface has no constructor, so brvm tries each class that implements it.
// Try: brvm explore create.jl

interface Discount {
    int off(int cents);
}

class FullPrice implements Discount {
    public int off(int cents) {
        return 0;
    }
}

class HalfPrice implements Discount {
    public int off(int cents) {
        return cents / 2;
    }
}

class Till {
    int takings;

    void sell(int cents, Discount discount) {
        takings += cents - discount.off(cents);
    }
}

class Main {
    public static void main(String[] args) {
        Till till = new Till();
        till.sell(400, new HalfPrice());
        till.sell(300, null);
        assert till.takings == 500 : "took " + till.takings;
    }
}
