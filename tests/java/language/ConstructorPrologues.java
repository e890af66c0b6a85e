// Statements before `super(...)` and `this(...)` (Java 25).
import java.util.function.*;

public class ConstructorPrologues {
    static class Base {
        Base(int n) {
            System.out.println("Base " + n + " sees " + this);
        }
    }

    static class Checked extends Base {
        final String early;
        String late = "late";

        Checked(int n) {
            if (n < 0) {
                throw new IllegalArgumentException("negative");
            }
            int doubled = n * 2;
            this.early = "early" + n;
            super(doubled);
            System.out.println(doubled + " " + this);
        }

        Checked(String digits) {
            IntSupplier parse = () -> Integer.parseInt(digits);
            var n = parse.getAsInt();
            this(n);
        }

        public String toString() {
            return early + "/" + late;
        }
    }

    record Span(int from, int to) {
        Span(String text) {
            String[] parts = text.split("-");
            this(parts[0].length(), parts[1].length());
        }
    }

    int outer = 3;

    class Inner extends Base {
        Inner() {
            int n = outer + 1;
            super(n);
        }

        public String toString() {
            return "inner" + outer;
        }
    }

    public static void main(String[] args) {
        new Checked("21");
        try {
            new Checked(-1);
        } catch (IllegalArgumentException e) {
            System.out.println(e.getMessage());
        }
        System.out.println(new Span("a-bcd"));
        new ConstructorPrologues().new Inner();
    }
}

// expected output:
// Base 42 sees early21/null
// 42 early21/late
// negative
// Span[from=1, to=3]
// Base 4 sees inner3
