// Every way out of `try`, and what `finally` does to it (JLS 14.20.2).
public class Finally {
    static String log = "";

    static int keeps() {
        int x = 1;
        try {
            return x;
        } finally {
            x = 2;
        }
    }

    static int overrides() {
        try {
            throw new Error();
        } finally {
            return 3;
        }
    }

    static int cancelled() {
        for (int i = 0; i < 3; i++) {
            try {
                return i;
            } finally {
                if (i < 2) {
                    continue;
                }
            }
        }
        return -1;
    }

    static long inner() {
        try {
            return 1;
        } finally {
        again:
            try {
                return 2;
            } finally {
                break again;
            }
        }
    }

    static void ways(int way) {
        for (int i = 0; i < 2; i++) {
            try {
                try {
                    log += "t";
                    if (way == 0) {
                        break;
                    }
                    if (way == 1) {
                        continue;
                    }
                    if (way == 2) {
                        return;
                    }
                    if (way < 6) {
                        throw way == 3 ? new IllegalStateException() : new IllegalArgumentException();
                    }
                } catch (IllegalArgumentException e) {
                    log += "c";
                    if (way == 5) {
                        throw new IllegalStateException();
                    }
                } finally {
                    log += "f";
                }
                log += "n";
            } catch (IllegalStateException e) {
                log += "C";
            } finally {
                log += "F";
            }
        }
        log += ".";
    }

    static void notCaughtByItsOwn() {
        try {
            return;
        } catch (RuntimeException e) {
            log += "wrong";
        } finally {
            log += "once";
            throw new RuntimeException("from finally");
        }
    }

    static Object handlersInFinally() {
        try {
            return new StringBuilder("kept");
        } finally {
            try {
                throw new RuntimeException("inner");
            } catch (RuntimeException e) {
                log += e.getMessage();
            } finally {
                log += new String("!");
            }
        }
    }

    static int depth(int n) {
        try {
            return n == 0 ? 1 / n : depth(n - 1);
        } finally {
            log += n;
        }
    }

    public static void main(String[] args) {
        System.out.println(keeps() + " " + overrides() + " " + cancelled() + " " + inner());
        for (int way = 0; way < 7; way++) {
            ways(way);
            log += " ";
        }
        try {
            notCaughtByItsOwn();
        } catch (RuntimeException e) {
            log += e.getMessage();
        }
        System.out.println(handlersInFinally());
        try {
            depth(3);
        } catch (ArithmeticException e) {
            System.out.println(log);
        }
        int x = 1;
        try {
            x = 2;
            x = x + 1 / (x - 2);
        } catch (ArithmeticException e) {
            System.out.println(x);
        }
        Object o = "before";
        try {
            o = (Integer) (Object) "text";
        } catch (ClassCastException e) {
            System.out.println(o);
        }
        try {
            o = new int[] {1, 1 / (x - 2)};
        } catch (ArithmeticException e) {
            System.out.println(o);
        }
        try {
            try {
                throw new Exception("lost");
            } finally {
                throw new Error("wins");
            }
        } catch (Throwable e) {
            System.out.println(e + " " + e.getSuppressed().length);
        }
        try {
        } finally {
            System.out.println("empty");
        }
    }
}

// expected output:
// 1 3 2 1
// kept
// tfF. tfFtfF. tfF tfCFtfCF. tcfnFtcfnF. tcfCFtcfCF. tfnFtfnF. oncefrom finallyinner!0123
// 2
// before
// before
// java.lang.Error: wins 0
// empty
