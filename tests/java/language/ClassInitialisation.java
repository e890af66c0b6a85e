// When a class is initialised, and what a failure leaves behind (JLS 12.4).
public class ClassInitialisation {
    static int say(String what) {
        System.out.println(what);
        return 1;
    }

    interface Plain {
        int P = say("Plain");
    }
    interface WithDefault {
        int D = say("WithDefault");

        default void m() {}
    }
    interface Sub extends WithDefault {
        int S = say("Sub");

        static void util() {}
    }

    static class Parent {
        static int inherited = say("Parent");

        static void helper() {}
    }

    static class Child extends Parent implements Plain, Sub {
        static {
            say("Child");
        }
    }

    static class Target {
        static int x = say("Target");

        static void take(int a) {}
    }

    static class Stored {
        static int x = say("Stored");
    }

    static class Made {
        static {
            say("Made");
        }

        Made(int a) {}
    }

    static class Ping {
        static int a = Pong.b + 1;
        static int c = 5;
    }

    static class Pong {
        static int b = Ping.c + 10;
    }

    static class Self {
        static final Self ONE = new Self();
        static int count = 5;
        static int kept;

        Self() {
            count++;
            kept++;
        }
    }

    static class Broken {
        static int x = 1 / (say("Broken") - 1);
    }

    static class Fatal {
        static {
            if (true) {
                throw new AssertionError("fatal");
            }
        }

        static void m() {}
    }

    static class Maybe {
        static int x = say("Maybe");
    }

    static class Lazy {
        static {
            say("Lazy");
        }

        static void m() {}
    }

    static {
        say("main class");
    }

    public static void main(String[] args) {
        Child[] array = new Child[1];
        Object o = Child.class;
        System.out.println(o instanceof Child);
        Child.helper();
        System.out.println(Child.inherited);
        new Child();
        Sub.util();
        System.out.println(Child.P);
        Target.take(say("argument"));
        Stored.x = say("value");
        new Made(say("constructor argument"));
        System.out.println(Ping.a + " " + Pong.b + " " + Self.count + " " + Self.kept);
        try {
            System.out.println(Broken.x);
        } catch (ExceptionInInitializerError e) {
            System.out.println(e + " " + e.getCause());
        }
        try {
            new Broken();
        } catch (NoClassDefFoundError e) {
            System.out.println(e.getMessage());
        }
        try {
            Fatal.m();
        } catch (AssertionError e) {
            System.out.println(e);
        }
        for (int i = 0; i < 3; i++) {
            System.out.println(i == 1 ? Maybe.x : 0);
        }
        Runnable later = Lazy::m;
        say("referred to");
        later.run();
    }
}

// expected output:
// main class
// false
// Parent
// 1
// WithDefault
// Child
// Sub
// Plain
// 1
// argument
// Target
// value
// Stored
// Made
// constructor argument
// 11 10 5 1
// Broken
// java.lang.ExceptionInInitializerError java.lang.ArithmeticException: / by zero
// Could not initialize class ClassInitialisation$Broken
// java.lang.AssertionError: fatal
// 0
// Maybe
// 1
// 0
// referred to
// Lazy
