// The frames and lines of stack traces.
import java.util.function.*;

public class StackTraces {
    static void show(Throwable t) {
        StringBuilder line = new StringBuilder();
        for (StackTraceElement frame : t.getStackTrace()) {
            if (frame.getClassName().startsWith("StackTraces")) {
                line.append(frame.getClassName().substring(11))
                        .append('.')
                        .append(frame.getMethodName())
                        .append(':')
                        .append(frame.getLineNumber())
                        .append(' ');
            }
        }
        System.out.println(line.toString().trim());
    }

    static int fail() {
        throw new IllegalStateException();
    }

    static class Field {
        int x = fail();

        Field() {
            x++;
        }
    }

    static class Sub extends Field {}

    static class Static {
        static int x = fail();
    }

    static class Custom extends RuntimeException {
        Custom() {
            super("custom");
        }
    }

    interface Defaulted {
        default void go() {
            fail();
        }
    }

    StackTraces step(boolean fails) {
        if (fails) {
            fail();
        }
        return this;
    }

    static void cleanup() {
        try {
            fail();
        } finally {
            System.out.println("cleanup");
        }
    }

    public static void main(String[] args) {
        try {
            new Sub();
        } catch (RuntimeException e) {
            show(e);
        }
        try {
            Static.x++;
        } catch (ExceptionInInitializerError e) {
            show(e);
            show(e.getCause());
        }
        show(new Custom());
        try {
            new Defaulted() {}.go();
        } catch (RuntimeException e) {
            show(e);
        }
        try {
            IntSupplier s = () -> fail();
            s.getAsInt();
        } catch (RuntimeException e) {
            show(e);
        }
        try {
            IntSupplier s = StackTraces::fail;
            s.getAsInt();
        } catch (RuntimeException e) {
            show(e);
        }
        try {
            new StackTraces() //
                    .step(false) //
                    .step(true) //
                    .step(false);
        } catch (RuntimeException e) {
            show(e);
        }
        try {
            cleanup();
        } catch (RuntimeException e) {
            show(e);
            System.out.println(e.getStackTrace()[0]);
        }
        try {
            int zero = 0;
            System.out.println(1 //
                    + 2 //
                            / zero);
        } catch (ArithmeticException e) {
            show(e);
        }
        try {
            for (int i = 0; //
                    i < 2; //
                    i += fail()) {
                args = null;
            }
        } catch (RuntimeException e) {
            show(e);
        }
    }
}

// expected output:
// .fail:21 $Field.<init>:25 $Sub.<init>:32 .main:67
// .main:72
// .fail:21 $Static.<clinit>:35 .main:72
// .main:77
// .fail:21 $Defaulted.go:46 .main:79
// .fail:21 .lambda$main$0:84 .main:85
// .fail:21 .main:91
// .fail:21 .step:52 .main:98
// cleanup
// .fail:21 .cleanup:59 .main:104
// StackTraces.fail(StackTraces.java:21)
// .main:111
// .fail:21 .main:120
