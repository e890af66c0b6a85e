// Anonymous classes: arguments, initialisers, members of their own and nesting.
import java.util.*;
import java.util.function.*;

public class AnonymousClasses {
    static abstract class Greeter {
        final String greeting;

        Greeter(String greeting) {
            this.greeting = greeting;
        }

        Greeter(long n, Object... rest) {
            this("n" + n + rest.length);
        }

        abstract String greet();
    }

    static class Wrapper {
        final Object held;

        Wrapper(Object held) {
            this.held = held;
        }
    }

    static class InArgument extends Wrapper {
        InArgument(int n) {
            super(new Object() {
                public String toString() {
                    return "argument " + n;
                }
            });
        }
    }

    class InInnerArgument extends Wrapper {
        InInnerArgument() {
            super(new Object() {
                public String toString() {
                    return name;
                }
            });
        }
    }

    String name = "outer";
    final Object field = new Object() {
        public String toString() {
            return name + " field";
        }
    };

    String nested(int a) {
        return new Object() {
            String name = "middle";
            String run(int b) {
                return new Object() {
                    String run() {
                        return name + AnonymousClasses.this.name + a + b;
                    }
                }.run();
            }
        }.run(a + 1);
    }

    public static void main(String[] args) {
        String greeting = "local";
        System.out.println(new Greeter("inherited") {
            String greet() {
                return greeting;
            }
        }.greet());
        System.out.println(new Greeter(1, "a", "b") {
            String greet() {
                return this.greeting + args.length;
            }
        }.greet());
        System.out.println(new ArrayList<String>(4) {
            {
                add(greeting);
                add("braces");
            }
        });
        var counter = new Object() {
            int count;
            int next() {
                return ++count;
            }
        };
        Runnable twice = () -> {
            counter.next();
            counter.count *= 10;
        };
        twice.run();
        System.out.println(counter.next());
        Comparator<String> byLength = new Comparator<>() {
            public int compare(String a, String b) {
                return a.length() - b.length();
            }
        };
        System.out.println(Collections.max(List.of("a", "ccc", "bb"), byLength));
        AnonymousClasses outer = new AnonymousClasses();
        System.out.println(outer.field + " " + outer.nested(1) + " " + new InArgument(4).held + " "
                + outer.new InInnerArgument().held);
        System.out.println(new IntUnaryOperator() {
            public int applyAsInt(int n) {
                return n < 2 ? 1 : n * applyAsInt(n - 1);
            }
        }.applyAsInt(5));
        List.of(1, 2)
                .stream()
                .map(n -> new Object() { int square = n * n; })
                .forEach(o -> System.out.println(o.square));
        try {
            new Object() {
                {
                    if (args.length == 0) {
                        throw new java.io.IOException("from an initialiser");
                    }
                }
            };
        } catch (java.io.IOException e) {
            System.out.println(e.getMessage());
        }
    }
}

// expected output:
// inherited
// n120
// [local, braces]
// 11
// ccc
// outer field middleouter12 argument 4 outer
// 120
// 1
// 4
// from an initialiser
