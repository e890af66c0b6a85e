// Every kind of method reference, and when its receiver is evaluated (JLS 15.13).
import java.util.*;
import java.util.function.*;

public class MethodReferences {
    static class Base {
        String name() {
            return "base";
        }
    }

    static class Derived extends Base {
        String name() {
            return "derived";
        }

        private int secret(int n) {
            return n + 1;
        }

        class Part {
            final int n;

            Part(int n) {
                this.n = n;
            }

            public String toString() {
                return name() + n;
            }
        }

        String all() {
            Supplier<String> up = super::name, own = this::name;
            IntFunction<Part> part = Part::new;
            return up.get() + own.get() + part.apply(1);
        }
    }

    static int evaluations;

    static Base make() {
        evaluations++;
        return new Derived();
    }

    static String over(int n) {
        return "int";
    }

    static String over(Object o) {
        return "Object";
    }

    static String over(String a, String b) {
        return "two";
    }

    static long widen(long n) {
        return n << 32;
    }

    static <T> List<T> wrap(T t) {
        return List.of(t);
    }

    interface GenericMethod {
        <T> List<T> of(T t);
    }

    public static void main(String[] args) {
        Supplier<String> bound = make()::name;
        Function<Base, String> unbound = Base::name;
        System.out.println(
                bound.get() + bound.get() + evaluations + unbound.apply(new Derived()) + new Derived().all());
        String text = "first";
        IntSupplier length = text::length;
        text = null;
        System.out.println(length.getAsInt());
        try {
            length = text::length;
        } catch (NullPointerException e) {
            System.out.println("null at once");
        }
        IntFunction<String> a = MethodReferences::over;
        Function<Integer, String> b = MethodReferences::over;
        BinaryOperator<String> c = MethodReferences::over;
        Function<Integer, Object> d = MethodReferences::widen;
        ToDoubleFunction<String> e = Integer::valueOf;
        ToIntBiFunction<Derived, Character> f = Derived::secret;
        System.out.println(a.apply(1) + b.apply(1) + c.apply("", "") + d.apply(1) + " " + e.applyAsDouble("4") + " "
                + f.applyAsInt(new Derived(), 'a'));
        IntFunction<int[][]> rows = int[][] ::new;
        Function<Integer, List<String>[]> lists = List[] ::new;
        UnaryOperator<int[]> copy = int[] ::clone;
        System.out.println(rows.apply(2).length + " " + lists.apply(3).length + " " + copy.apply(new int[] {8})[0]);
        Supplier<List<String>> fresh = ArrayList::new;
        Function<Collection<String>, Set<String>> sorted = TreeSet<String>::new;
        BiConsumer<List<String>, String> add = List::add;
        List<String> list = fresh.get();
        add.accept(list, "z");
        add.accept(list, "y");
        Function<String, List<String>> explicit = MethodReferences::<String>wrap;
        GenericMethod generic = MethodReferences::wrap;
        Function<Object, Class<?>> type = Object::getClass;
        Function<Map.Entry<String, Integer>, Integer> value = Map.Entry::getValue;
        System.out.println(sorted.apply(list) + " " + explicit.apply("e") + generic.of(1) + type.apply(1)
                + (value.apply(Map.entry("k", 1)) + 1));
        Consumer<Object> print = System.out::println;
        print.accept(((Supplier<Supplier<String>>) () -> "nested" ::toUpperCase).get().get());
    }
}

// expected output:
// derivedderived1derivedbasederivedderived1
// 5
// null at once
// intObjecttwo4294967296 4.0 98
// 2 3 8
// [y, z] [e][1]class java.lang.Integer2
// NESTED
