// Choosing a handler, rethrowing, and generic `throws`.
import java.io.*;

public class Exceptions {
    static class Low extends Exception {
        Low(String m) {
            super(m);
        }

        int code() {
            return 1;
        }
    }

    static class Lower extends Low {
        Lower() {
            super("lower");
        }

        int code() {
            return 2;
        }
    }

    interface Coded {
        int code();
    }

    static class A extends RuntimeException implements Coded {
        public int code() {
            return 10;
        }
    }

    static class B extends RuntimeException implements Coded {
        public int code() {
            return 20;
        }
    }

    interface Action<E extends Throwable> {
        void run() throws E;
    }

    static <E extends Throwable> void perform(Action<E> action) throws E {
        action.run();
    }

    @SuppressWarnings("unchecked")
    static <E extends Throwable> void sneak(Throwable t) throws E {
        throw (E) t;
    }

    static void raise(int n) throws Low, IOException {
        switch (n) {
            case 0:
                throw new Lower();
            case 1:
                throw new Low("low");
            case 2:
                throw new FileNotFoundException("file");
            case 3:
                throw new A();
            case 4:
                throw new B();
            case 5:
                throw null;
            case 6:
                throw new AssertionError(6);
        }
    }

    static void precise(int n) throws Low, IOException {
        try {
            raise(n);
        } catch (final Throwable t) {
            throw t;
        }
    }

    static int endless(int n) {
        return endless(n + 1) + 1;
    }

    public static void main(String[] args) {
        for (int n = 0; n < 8; n++) {
            try {
                precise(n);
                System.out.println("none");
            } catch (Lower e) {
                System.out.println("Lower " + e.code());
            } catch (Low | IOException e) {
                System.out.println(e);
            } catch (A | B e) {
                System.out.println(e.code() + " " + e.getMessage());
            } catch (RuntimeException e) {
                e = new RuntimeException("wrapped", e);
                System.out.println(e.getCause().getClass());
            } catch (Error e) {
                System.out.println(e);
            }
        }
        perform(() -> System.out.println("nothing checked"));
        try {
            perform(() -> { throw new Lower(); });
        } catch (Lower e) {
            System.out.println("inferred");
        }
        try {
            sneak(new IOException("sneaked"));
        } catch (Exception e) {
            System.out.println(e);
        }
        try {
            endless(0);
        } catch (StackOverflowError e) {
            System.out.println("overflow");
        }
        try {
            Object o = "s";
            System.out.println((Integer) o);
        } catch (ClassCastException e) {
            System.out.println(e.getMessage());
        }
        try {
            Object o = new A();
            System.out.println((B) o);
        } catch (ClassCastException e) {
            System.out.println(e.getMessage());
        }
        System.out.println(new RuntimeException(new Lower()).getMessage());
    }
}

// expected output:
// Lower 2
// Exceptions$Low: low
// java.io.FileNotFoundException: file
// 10 null
// 20 null
// class java.lang.NullPointerException
// java.lang.AssertionError: 6
// none
// nothing checked
// inferred
// java.io.IOException: sneaked
// overflow
// class java.lang.String cannot be cast to class java.lang.Integer (java.lang.String and java.lang.Integer are in module java.base of loader 'bootstrap')
// class Exceptions$A cannot be cast to class Exceptions$B (Exceptions$A and Exceptions$B are in unnamed module of loader 'app')
// Exceptions$Lower: lower
