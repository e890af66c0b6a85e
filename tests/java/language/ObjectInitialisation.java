// Constructors, field initialisers and initialiser blocks run in Java's order (JLS 12.5).
import java.util.function.*;

public class ObjectInitialisation {
    static int say(String what) {
        System.out.print(what + " ");
        return what.length();
    }

    static class Base {
        int a = say("Base.a");

        Base() {
            this(say("argument"));
            say("Base()");
        }

        Base(int n) {
            say("Base(int)");
            hook();
        }

        {
            int local = say("Base{}");
            a += local;
        }

        void hook() {}
    }

    static class Derived extends Base {
        int reset = 0, kept;
        String text = "set";
        final int blank;
        {
            later = 4;
            blank = this.later + 1;
        }
        int later = this.later * 2;
        final IntSupplier reader = () -> this.blank + later;

        Derived() {
            say("Derived()");
        }

        Derived(String text) {
            super(1);
            if (text == null) {
                return;
            }
            this.text += text;
        }

        void hook() {
            say("hook:" + text);
            reset = kept = 9;
        }

        public String toString() {
            return a + " " + reset + " " + kept + " " + text + " " + reader.getAsInt();
        }
    }

    static class Shadowed {
        int x = 1;
        int y = x + 1;

        Shadowed(int x) {
            this.x += x;
        }
    }

    static class Throwing {
        int x = fail();

        Throwing() throws Exception {
            say("never");
        }

        int fail() throws Exception {
            throw new Exception("field");
        }
    }

    static class Generic {
        final String shown;

        <T extends Number> Generic(T t) {
            shown = "n" + t.intValue();
        }

        Generic() {
            <Double> this(2.5);
        }
    }

    public static void main(String[] args) {
        System.out.println(new Derived());
        System.out.println(new Derived("!"));
        System.out.println(new Derived(null));
        Shadowed s = new Shadowed(10);
        System.out.println(s.x + " " + s.y + " " + new Generic().shown + new<Long> Generic(7L).shown);
        try {
            new Throwing();
        } catch (Exception e) {
            System.out.println(e.getMessage());
        }
    }
}

// expected output:
// argument Base.a Base{} Base(int) hook:null Base() Derived() 12 0 9 set 13
// Base.a Base{} Base(int) hook:null 12 0 9 set! 13
// Base.a Base{} Base(int) hook:null 12 0 9 set 13
// 11 2 n2n7
// field
