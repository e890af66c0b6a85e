// What local classes capture, directly and through each other.
import java.util.*;
import java.util.function.*;

public class LocalClasses {
    int field = 1;
    static final Supplier<String> FROM_INITIALISER;
    static {
        String word = "static";

        class Says implements Supplier<String> {
            public String get() {
                return word;
            }
        }

        FROM_INITIALISER = new Says();
    }

    String chain(int a, long b) {
        double c = a / 2.0;

        class First {
            int get() {
                return a + field;
            }
        }

        class Second extends First {
            int get() {
                return super.get() + (int) b;
            }
        }

        class Third {
            class Member {
                String get() {
                    return new Second().get() + " " + c;
                }
            }
        }

        Supplier<Third> make = Third::new;
        Supplier<First> lambda = () -> new Second() {
            int get() {
                return -super.get();
            }
        };
        return make.get().new Member().get() + " " + lambda.get().get();
    }

    static int recursive(int step) {
        class Countdown {
            final int left;

            Countdown() {
                this(step * 3);
            }

            Countdown(int left) {
                this.left = left;
            }

            int total() {
                Supplier<Countdown> next = () -> new Countdown(left - step);
                return left <= 0 ? 0 : left + next.get().total();
            }
        }

        return new Countdown().total();
    }

    static <T> Supplier<List<T>> generic(T item) {
        class Twice implements Supplier<List<T>> {
            public List<T> get() {
                return List.of(item, item);
            }
        }

        return new Twice();
    }

    static abstract class Eager {
        final String seen = see();
        abstract String see();
    }

    public static void main(String[] args) {
        System.out.println(new LocalClasses().chain(3, 10) + " " + recursive(2) + " " + generic("g").get() + " "
                + FROM_INITIALISER.get());
        List<Object> made = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            int copy = i * i;

            class Shows {
                public String toString() {
                    return "s" + copy;
                }
            }

            made.add(new Shows());
        }
        System.out.println(made);
        String captured = "before super";

        class Sees extends Eager {
            String see() {
                return captured;
            }
        }

        System.out.println(new Sees().seen);
        int x = 1;

        class UsesX {
            int get() {
                return x;
            }
        }

        class HidesX {
            int x = 2;

            int get(int y) {
                int x = 3;
                return new UsesX().get() * 100 + this.x * 10 + x;
            }
        }

        System.out.println(new HidesX().get(0));
        final int late;
        if (args.length == 0) {
            late = 5;
        } else {
            late = 6;
        }
        interface Shape {
            int sides();
        }

        class Polygon implements Shape {
            int sides = late;
            static int count;
            { count++; }

            public int sides() {
                return sides;
            }
        }

        System.out.println(new Polygon().sides() + " " + Polygon.count);
        {
            class Same {
                int n = 1;
            }

            System.out.println(new Same().n);
        }
        {
            class Same {
                int n = 2;
            }

            System.out.println(new Same().n);
        }
    }
}

// expected output:
// 14 1.5 -14 12 [g, g] static
// [s0, s1, s4]
// before super
// 123
// 5 1
// 1
// 2
