// The policy `frontier` never repeats a sequence that has failed.
//
// It finds more of the patches than the paper's `epsilon`, and loses fewer laps doing so.
// Try: brvm sweep frontier.jl --policy epsilon,frontier --zetas 0,0.5,0.8

enum Gear { LOW, MIDDLE, HIGH }

class Bicycle {
    Gear front;
    Gear rear;
    int ratio;

    void shift() {
        ratio += front.ordinal();
        ratio += rear.ordinal();
    }
}

class Main {
    public static void main(String[] args) {
        Bicycle bicycle = new Bicycle();
        bicycle.shift();
        assert bicycle.ratio == 3 : "wrong gear for this hill";
    }
}
