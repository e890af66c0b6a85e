// The policy `ucb`: a patch may pass one lap and fail the next.
//
// The entry takes the lap number. Each mirror is down on some laps, and `ucb` goes back to a mirror for as
// long as it could still turn out to be the best.
// Try: brvm run ucb.jl --entry Main.request --policy ucb
// Try: brvm sweep ucb.jl --entry Main.request --policy epsilon,ucb --zetas 0.5 --seeds 5

class Mirror {
    final int downEvery;

    Mirror(int downEvery) {
        this.downEvery = downEvery;
    }

    boolean serves(int lap) {
        return downEvery > 0 && lap % downEvery != 0;
    }
}

class Downloader {
    Mirror chosen;
    Mirror near = new Mirror(2);
    Mirror far = new Mirror(10);
    boolean done;

    void fetch(int lap) {
        done = chosen.serves(lap);
    }
}

class Main {
    static void request(int lap) {
        Downloader downloader = new Downloader();
        downloader.fetch(lap);
        assert downloader.done : "the download failed";
    }

    public static void main(String[] args) {
        request(1);
    }
}
