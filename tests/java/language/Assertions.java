// `assert` with each kind of detail, and `synchronized`.
public class Assertions {
    static int evaluated;

    static String detail() {
        evaluated++;
        return "detail";
    }

    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("holds");
        } catch (AssertionError e) {
            System.out.println(e.getMessage() + " " + e.getCause());
        }
    }

    static synchronized int nested(Object lock, int n) {
        synchronized (lock) {
            return n == 0 ? 0 : 1 + nested(lock, n - 1);
        }
    }

    public static void main(String[] args) {
        attempt(() -> { assert evaluated == 0 : detail(); });
        attempt(() -> { assert evaluated > 0; });
        attempt(() -> { assert false : detail(); });
        attempt(() -> { assert Boolean.FALSE : 'c'; });
        attempt(() -> { assert false : 1.5f; });
        attempt(() -> { assert false : 1L << 40; });
        attempt(() -> { assert false : null; });
        attempt(() -> { assert false : new IllegalStateException("cause"); });
        boolean enabled = false;
        assert enabled = true;
        System.out.println(enabled + " " + evaluated + " " + nested("lock", 3));
        for (int i = 0; i < 3; i++) {
            synchronized (args) {
                if (i == 0) {
                    continue;
                }
                System.out.println(i);
                break;
            }
        }
        Object none = null;
        try {
            synchronized (none) {
                System.out.println("never");
            }
        } catch (NullPointerException e) {
            System.out.println("no monitor");
        }
    }
}

// expected output:
// holds
// null null
// detail null
// c null
// 1.5 null
// 1099511627776 null
// null null
// java.lang.IllegalStateException: cause java.lang.IllegalStateException: cause
// true 1 3
// 1
// no monitor
