/** A set-up that fills the heap, then a null, then a few writes all over what the set-up made. */
public class Ledger {
    static final int PAGES_A_MEGABYTE = 1000;

    static class Clerk {
        long fee = 1;
    }

    static Clerk onDuty;

    static void lap(int megabytes) {
        long[][] pages = new long[megabytes * PAGES_A_MEGABYTE][125];
        long fee = onDuty.fee;
        for (int entry = 0; entry < 20; entry++) {
            pages[entry * (pages.length / 20)][entry] += fee;
        }
        assert pages[0][0] == 1;
    }

    static void small() {
        lap(1);
    }

    static void large() {
        lap(100);
    }
}
