// Programs that the flow rules accept, though only just (JLS 14.22, 16).
public class DefiniteAssignment {
    static final int STATIC;
    static {
        int t;
        try {
            t = Integer.parseInt("x");
        } catch (NumberFormatException e) {
            t = -1;
        }
        STATIC = t;
    }
    final int a, b;

    DefiniteAssignment(boolean flag) {
        if (flag) {
            a = 1;
        } else {
            this.a = 2;
        }
        b = a + 1;
    }

    static int endless(int n) {
        while (true) {
            if (n++ > 3) {
                return n;
            }
        }
    }

    static int always(int n) {
        do {
            if (n > 0) {
                return n;
            }
            n++;
        } while (1 < 2);
    }

    static int thrown(int n) {
        switch (n) {
            case 0:
                return 1;
            default:
                throw new IllegalStateException();
        }
    }

    static int guarded() {
        for (;;) {
            try {
                break;
            } finally {
                return 4;
            }
        }
    }

    static int locked(Object o) {
        synchronized (o) {
            return 5;
        }
    }

    enum Two { A, B }

    public static void main(String[] args) {
        int n = args.length, k;
        if (n == 0 && (k = 5) > 0) {
            System.out.println(k);
        }
        if (!(n != 0 || (k = 6) < 0)) {
            System.out.println(k);
        }
        if (n == 0 ? (k = 7) > 0 : false) {
            System.out.println(k);
        }
        int never;
        if (false) {
            System.out.println(never);
        }
        if (true || never > 0) {
            System.out.println("vacuous");
        }
        int loop;
        for (;;) {
            if (n++ > 2) {
                loop = n;
                break;
            }
        }
        final int once;
        switch (n) {
            case 1:
                once = 1;
                break;
            case 4:
            default:
                once = 2;
        }
        int late;
        try {
            n++;
        } finally {
            late = 3;
        }
        int labelled;
    out:
        {
            if (n > 0) {
                labelled = 1;
                break out;
            }
            labelled = 2;
        }
        int arms;
        boolean unused = switch (Two.B) {
            case A -> (arms = 1) > 0;
            case B -> {
                arms = 2;
                yield true;
            }
        };
        int patterns;
        switch ((Object) n) {
            case Integer i -> patterns = i;
            case Object o -> patterns = 0;
        }
        int effectively;
        if (n > 0) {
            effectively = 8;
        } else {
            effectively = 9;
        }
        Runnable r = () -> System.out.println(effectively);
        r.run();
        System.out.println(
                "" + loop + once + late + labelled + arms + patterns + STATIC + new DefiniteAssignment(false).b);
        System.out.println("" + endless(0) + always(-1) + thrown(0) + guarded() + locked(r));
    }
}

// expected output:
// 5
// 6
// 7
// vacuous
// 8
// 423125-13
// 51145
