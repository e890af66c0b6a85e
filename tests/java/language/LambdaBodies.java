// Bodies that never complete can stand for any result, and lambdas can stand in odd places (JLS 15.27.2).
import java.io.Serializable;
import java.util.*;
import java.util.concurrent.Callable;
import java.util.function.*;

public class LambdaBodies {
    interface Defaults {
        IntSupplier SEVEN = () -> 7;

        default Supplier<String> name() {
            return () -> "default " + this.number();
        }

        int number();
    }
    static final boolean ALWAYS = true;

    static String kind(Runnable r) {
        return "Runnable";
    }

    static String kind(Callable<?> c) {
        return "Callable";
    }

    static void fails(Supplier<String> s) {
        try {
            s.get();
        } catch (IllegalStateException e) {
            System.out.println(e.getMessage());
        }
    }

    static <T extends Runnable & Serializable> T both(T t) {
        return t;
    }

    static <F extends Function<String, Integer>> int bounded(F f) {
        return f.apply("abc");
    }

    static <T> T first(T a, T b) {
        return a;
    }

    static class Base {
        String who() {
            return "base";
        }
    }

    static class Outer extends Base {
        String who() {
            return "outer";
        }

        class Inner {
            Supplier<String> up = Outer.super::who, lambda = () -> Outer.super.who() + who();
        }
    }

    public static void main(String[] args) throws Exception {
        fails(() -> {
            switch (args.length) {
                case 1:
                    throw new Error();
                default:
                    throw new IllegalStateException("switch");
            }
        });
        fails(() -> {
            switch (args.length) {
                case 1 -> throw new Error();
                default -> {
                    throw new IllegalStateException("arrows");
                }
            }
        });
        fails(() -> {
            again:
                for (;;) {
                    throw new IllegalStateException("label");
                }
        });
        fails(() -> {
            try {
                args.clone();
            } finally {
                throw new IllegalStateException("finally");
            }
        });
        fails(() -> {
            do {
                throw new IllegalStateException("do");
            } while (args.length > 0);
        });
        fails(() -> {
            while (ALWAYS) {
                throw new IllegalStateException("constant");
            }
        });
        System.out.println(kind(() -> {
            while (true) {
                break;
            }
        }) + kind(() -> {
            for (;;) {
                if (args.length == 0) {
                    break;
                }
            }
        }) + kind(() -> {
            switch (args.length) {
                default:
                    break;
            }
        }));
        Defaults defaults = () -> Defaults.SEVEN.getAsInt();
        Outer.Inner inner = new Outer().new Inner();
        System.out.println(defaults.name().get() + inner.up.get() + inner.lambda.get());
        IntSupplier[] table = {() -> 1, args.length == 0 ? () -> 2 : null};
        Supplier<Runnable> nested = () -> args.length == 0 ? () -> System.out.println("nested") : null;
        nested.get().run();
        Runnable chosen = first(() -> System.out.println("first"), () -> {});
        chosen.run();
        both((Runnable & Serializable) () -> System.out.println("both")).run();
        System.out.println(table[1].getAsInt() + bounded(s -> s.length()));
        Callable<Integer> local = () -> {
            class Twice {
                int of(int n) {
                    return n * 2 + args.length;
                }
            }

            record R(int n) {}
            return new Twice().of(new R(4).n());
        };
        System.out.println(local.call());
        Function<Integer, Function<Integer, Integer>> pick = n -> switch (n) {
            case 0 -> m -> m + n;
            default -> {
                yield m -> m* n;
            }
        };
        System.out.println(pick.apply(3).apply(4));
    }
}

// expected output:
// switch
// arrows
// label
// finally
// do
// constant
// RunnableRunnableRunnable
// default 7basebaseouter
// nested
// first
// both
// 5
// 8
// 12
