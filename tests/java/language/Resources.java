// `try` with resources: order of closing, null resources and suppressed exceptions (JLS 14.20.3).
public class Resources {
    static String log = "";

    record Door(String name, boolean sticks) implements AutoCloseable {
        Door {
            if (name.equals("bad")) {
                throw new IllegalArgumentException("open");
            }
            log += "+" + name;
        }

        public void close() {
            log += "-" + name;
            if (sticks) {
                throw new IllegalStateException(name);
            }
        }
    }

    final Door own = new Door("own", false);

    static void attempt(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            log += " !" + e.getMessage();
            for (Throwable suppressed : e.getSuppressed()) {
                log += " &" + suppressed.getMessage();
            }
        }
        System.out.println(log);
        log = "";
    }

    static String returns() {
        try (Door a = new Door("a", false)) {
            return log;
        } finally {
            log += "f";
        }
    }

    static <T extends Runnable & AutoCloseable> void generic(T t) throws Exception {
        try (t) {
            t.run();
        }
    }

    public static void main(String[] args) throws Exception {
        attempt(() -> {
            try (Door a = new Door("a", false); var b = new Door(a.name() + "b", false);) {
                log += " body ";
            }
        });
        attempt(() -> {
            try (Door a = new Door("a", true); Door b = new Door("b", true)) {
                throw new RuntimeException("body");
            }
        });
        attempt(() -> {
            try (Door a = new Door("a", true); Door b = new Door("b", true)) {
                log += " body ";
            }
        });
        attempt(() -> {
            try (Door a = new Door("a", true); Door b = new Door("bad", false)) {
                log += "never";
            }
        });
        attempt(() -> {
            try (Door a = null) {
                log += "null";
            }
        });
        attempt(() -> {
            try (Door a = null) {
                throw new RuntimeException("null");
            }
        });
        attempt(() -> {
            try (Door a = new Door("a", true)) {
                return;
            } catch (IllegalStateException e) {
                log += "c";
            } finally {
                log += "f";
            }
        });
        attempt(() -> System.out.println(returns()));
        attempt(() -> {
            for (int i = 0; i < 3; i++) {
                try (Door d = new Door("" + i, false)) {
                    if (i == 0) {
                        continue;
                    }
                    break;
                }
            }
        });
        attempt(() -> {
            Door kept = new Door("k", false);
            Resources holder = new Resources();
            try (kept; holder.own) {
                log += " ";
            }
        });
        try (AutoCloseable lambda = () -> System.out.println("closed")) {
            System.out.println("open");
        }

        class Both implements Runnable, AutoCloseable {
            public void run() {
                System.out.println("run");
            }

            public void close() {
                System.out.println("close");
            }
        }

        generic(new Both());
    }
}

// expected output:
// +a+ab body -ab-a
// +a+b-b-a !body &b &a
// +a+b body -b-a !b &a
// +a-a !open &a
// null
//  !null
// +a-acf
// +a
// +a-af
// +0-0+1-1
// +k+own -own-k
// open
// closed
// run
// close
