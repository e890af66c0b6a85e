// Constants, constructors and captures that reach through several classes.
import java.util.function.*;

public class EnclosingState {
    final int limit = 3;
    final String label = "label";
    private static int counter;

    private EnclosingState() {}

    class Chooser {
        String of(int n) {
            switch (n) {
                case limit:
                    return label;
                default:
                    return "other";
            }
        }
    }

    String inLambda(String s) {
        Supplier<String> f = () -> switch (s) {
            case label -> "same";
            default -> "differs";
        };
        return f.get();
    }

    static abstract class Task {
        final Supplier<String> work;

        Task(Supplier<String> work) {
            this.work = work;
        }
    }

    class Early extends Task {
        Early(int n) {
            super(() -> label + n + new Chooser().of(n));
        }
    }

    class Chain {
        final Chain next;

        Chain(int n) {
            next = n == 0 ? null : new Chain(n - 1) {
                int depth() {
                    return super.depth() + n * 10;
                }
            };
        }

        int depth() {
            return next == null ? limit : 1 + next.depth();
        }
    }

    class Parent {
        class Child extends Parent {
            Child() {}

            String all() {
                return label + new Child().getClass().getSimpleName();
            }
        }
    }

    enum Mode {
        ON {
            class Detail {
                String of() {
                    return name();
                }
            }

            String detail() {
                return new Detail().of();
            }
        };
        abstract String detail();
    }

    static String locals(int a) {
        class A {
            int get() {
                return a;
            }

            class Member extends A {
                int get() {
                    return super.get() + 1;
                }
            }
        }

        int b = a * 2;

        class B extends A {
            B() {
                this(b);
            }

            B(int n) {
                counter += n;
            }

            int get() {
                return new A().new Member().get() + b;
            }
        }

        class C extends Task {
            C() {
                super(() -> "" + new B().get() + a);
            }
        }

        class D extends Task {
            D() {
                super(new Supplier<>() {
                    public String get() {
                        return "" + b + new A().get();
                    }
                });
            }
        }

        return new C().work.get() + " " + new D().work.get() + " " + counter;
    }

    public static void main(String[] args) {
        EnclosingState state = new EnclosingState();
        System.out.println(state.new Chooser().of(3) + state.inLambda("label") + state.new Early(3).work.get()
                + state.new Chain(2).depth());
        System.out.println(state.new Parent().new Child().all() + Mode.ON.detail() + locals(5));
    }
}

// expected output:
// labelsamelabel3label35
// labelChildON165 105 10
