// Overloads that differ in their functional interfaces (JLS 15.12.2.1, 15.12.2.5).
import java.util.*;
import java.util.concurrent.Callable;
import java.util.function.*;

public class LambdaOverloads {
    static String run(Runnable r) {
        return "Runnable";
    }

    static <T> String run(Callable<T> c) {
        return "Callable";
    }

    static String give(IntSupplier s) {
        return "int";
    }

    static String give(DoubleSupplier s) {
        return "double";
    }

    static String give(Supplier<Integer> s) {
        return "Integer";
    }

    static String arity(Supplier<?> s) {
        return "0";
    }

    static String arity(Function<String, ?> f) {
        return "1";
    }

    static String arity(BiFunction<String, String, ?> f) {
        return "2";
    }

    static String shape(Consumer<String> c) {
        return "Consumer";
    }

    static String shape(Function<String, String> f) {
        return "Function";
    }

    static String measure(ToIntFunction<String> f) {
        return "ToInt";
    }

    static String measure(Function<String, Integer> f) {
        return "Function";
    }

    static String sub(Function<String, String> f) {
        return "Function";
    }

    static String sub(UnaryOperator<String> f) {
        return "UnaryOperator";
    }

    static String either(String s) {
        return "String";
    }

    static String either(Supplier<String> s) {
        return "Supplier";
    }

    interface Objects {
        Object get();
    }
    interface Strings {
        String get();
    }

    static String result(Objects o) {
        return "Objects";
    }

    static String result(Strings s) {
        return "Strings";
    }

    static void nothing() {}

    static int one() {
        return 1;
    }

    static Integer boxed() {
        return 1;
    }

    public static void main(String[] args) {
        System.out.println(run(() -> {}) + " " + run(() -> 1) + " " + run(() -> one()) + " " + run(() -> nothing())
                + " " + run(() -> { throw new Error(); }));
        System.out.println(run(LambdaOverloads::nothing) + " " + run(LambdaOverloads::one) + " " + run(() -> {
            while (true) {}
        }));
        System.out.println(give(() -> 1) + " " + give(() -> 1.5) + " " + give(() -> boxed()) + " " + give(() -> null)
                + " " + give(LambdaOverloads::one) + " " + give(LambdaOverloads::boxed));
        System.out.println(
                arity(() -> 1) + arity(a -> a) + arity((a, b) -> a) + arity(String::concat) + arity(String::trim));
        System.out.println(shape(s -> { s.trim(); }) + " " + shape(s -> { return s; }) + " " + shape(s -> s) + " "
                + shape((String s) -> s.trim()) + " " + shape(s -> (s.trim())));
        System.out.println(measure(String::length) + " " + measure((String s) -> s.length()) + " "
                + measure((String s) -> Integer.valueOf(s)));
        System.out.println(sub(s -> s) + " " + either(() -> "s") + " " + either(args.length > 0 ? () -> "a" : () -> "b")
                + " " + result(() -> "s") + " " + result(() -> 1));
    }
}

// expected output:
// Runnable Callable Callable Runnable Callable
// Runnable Callable Callable
// int double Integer Integer int Integer
// 01221
// Consumer Function Function Function Function
// ToInt ToInt Function
// UnaryOperator Supplier Supplier Strings Objects
