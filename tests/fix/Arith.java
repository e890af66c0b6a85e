// fix: --models arith
// Division and remainder by zero.
import java.util.List;

class Stats {
    static int calls;

    static int zero() {
        calls++;
        return 0;
    }

    static String mean(int sum, int count) {
        return "mean " + sum / count;
    }

    static String share(long total, List<String> heirs) {
        return "each " + total / heirs.size();
    }

    static String compound(int rest, int step) {
        rest %= step + 1;
        return "rest " + rest;
    }

    static String late(boolean wanted) {
        return "late " + (wanted ? 6 / zero() : -1);
    }
}

class Main {
    static void byOne() { assert "mean 7".equals(Stats.mean(7, 0)); }
    static void nothing() { assert Stats.mean(7, 0) == null; }
    static void most() { assert ("each " + Long.MAX_VALUE).equals(Stats.share(7, List.of())); }
    static void compound() { String text = Stats.compound(7, -1); assert "rest 1".equals(text) || "rest 7".equals(text); }
    static void late() { assert "late 6".equals(Stats.late(true)) && Stats.calls == 1; }
}
