/** Static recursion, virtual and interface calls with several receivers, getters and setters. */
public class Calls {
    interface Term {
        int value(Point at);
    }

    static final class Point {
        private int x;

        int getX() {
            return x;
        }

        void setX(int x) {
            this.x = x;
        }
    }

    record Literal(int number) implements Term {
        public int value(Point at) {
            return number;
        }
    }

    abstract static class Binary implements Term {
        Term left;
        Term right;

        abstract int combine(int a, int b);

        public int value(Point at) {
            return combine(left.value(at), right.value(at));
        }
    }

    static final class Sum extends Binary {
        int combine(int a, int b) {
            return a + b;
        }
    }

    static final class Product extends Binary {
        int combine(int a, int b) {
            return a * b;
        }
    }

    static Term term(int size) {
        if (size < 2) {
            return size == 0 ? new Literal(3) : Point::getX;
        }
        Binary binary = size % 3 == 0 ? new Product() : new Sum();
        binary.left = term(size / 3);
        binary.right = term(size - size / 3 - 1);
        return binary;
    }

    static int partitions(int n, int largest) {
        if (n <= 0 || largest == 0) {
            return n == 0 ? 1 : 0;
        }
        return partitions(n - largest, largest) + partitions(n, largest - 1);
    }

    static long run(int rounds) {
        Term term = term(200);
        Point at = new Point();
        long digest = 0;
        for (int round = 0; round < rounds; round++) {
            for (at.setX(0); at.getX() < 100; at.setX(at.getX() + 1)) {
                digest = 31 * digest + term.value(at);
            }
            digest += partitions(26, 26);
        }
        return digest;
    }

    public static void main(String[] args) {
        System.out.println(run(args.length > 0 ? Integer.parseInt(args[0]) : 600));
    }
}
