// Bounds, wildcards and generic members.
import java.util.*;
import java.util.function.*;

public class Generics {
    static class Box<T> {
        T value;
        T[] many;

        Box(T value) {
            this.value = value;
        }

        <R> Box<R> map(Function<? super T, ? extends R> f) {
            return new Box<>(f.apply(value));
        }
    }

    static class Counter extends Box<Integer> {
        Counter() {
            super(0);
        }

        int next() {
            value += 2;
            return value++;
        }
    }

    static abstract class Builder<B extends Builder<B>> {
        String text = "";
        abstract B self();

        B add(String s) {
            text += s;
            return self();
        }
    }

    static class Loud extends Builder<Loud> {
        Loud self() {
            return this;
        }

        Loud shout() {
            text = text.toUpperCase();
            return this;
        }
    }

    static <T extends Comparable<? super T>> T max(Collection<? extends T> items) {
        T best = null;
        for (T item : items) {
            if (best == null || item.compareTo(best) > 0) {
                best = item;
            }
        }
        return best;
    }

    static <T extends Number & Comparable<T>> int both(T a, T b) {
        Comparable<T> c = a;
        return c.compareTo(b) + a.compareTo(b) + b.intValue();
    }

    static <A, B extends A> A up(B b) {
        return b;
    }

    static <L extends List<? extends CharSequence>> int total(L list) {
        int n = 0;
        for (var s : list) {
            n += s.length();
        }
        return n;
    }

    static void swap(List<?> list) {
        swapCaptured(list);
    }

    static <T> void swapCaptured(List<T> list) {
        list.set(0, list.set(1, list.get(0)));
    }

    static void fill(List<? super Integer> sink, List<? extends Integer> source) {
        for (int n : source) {
            sink.add(n + 1);
        }
    }

    static class Sized<T extends CharSequence> {
        T text;
    }

    public static void main(String[] args) {
        Box<String> box = new Box<>("abc");
        box.value += "d";
        box.many = new String[] {"x"};
        box.many[0] += box.many.length;
        System.out.println(box.map(String::length).map(n -> n * 1.5).value + box.many[0].toUpperCase());
        Counter counter = new Counter();
        Box<Long> longs = new Box<>(5L);
        longs.value++;
        longs.value <<= 2;
        System.out.println(counter.next() + " " + counter.next() + " " + -longs.value + " "
                + new Loud().add("a").shout().add("b").text);
        System.out.println(max(List.of(3, 9, 4)) + max(Set.of("s")) + both(1, 5) + Generics.<Object, String>up("u")
                + total(List.of("ab", new StringBuilder("c"))));
        List<Number> numbers = new ArrayList<>(List.of(0.5));
        fill(numbers, List.of(1));
        swap(numbers);
        System.out.println(numbers);
        Sized<String> sized = new Sized<>();
        sized.text = "four";
        Sized<?> unknown = sized;
        Box<? extends List<? extends Number>> deep = new Box<>(numbers);
        Box<int[]> array = new Box<>(new int[] {1});
        array.value[0]++;
        Box<Boolean> flag = new Box<>(true);
        Box<Character> letter = new Box<>('a');
        if (flag.value) {
            switch (letter.value) {
                case 'a' ->
                    System.out.println(unknown.text.length() + deep.value.get(1).doubleValue() + array.value[0]);
                default -> {
                }
            }
        }
    }
}

// expected output:
// 6.0X1
// 2 5 -24 Ab
// 9s3u3
// [2, 0.5]
// 6.5
