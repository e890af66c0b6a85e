import java.util.*;
import java.util.function.*;

// Uses of wildcards and raw types that javac accepts, though a literal reading of the rules might not.
@SuppressWarnings({"unchecked", "rawtypes"})
public class WildcardCorners {
    static Class<?> type;
    static Consumer<? super String> sink;

    static class Item {}

    static final Supplier<Item> Item = Item::new;

    static <T> List<T> one(T value) { return new ArrayList<>(List.of(value)); }
    static <T> List<T> one(T first, T second) { return new ArrayList<>(List.of(first, second)); }

    static <T> List<T> upperBoundOfArgument(Optional<? extends T> value) {
        return value.map(WildcardCorners::one).orElseGet(ArrayList::new);
    }

    static <T> List<T> upperBoundOfElement(List<? extends T> values) {
        return one(values.get(0)).subList(0, 1);
    }

    static <T> void put(T value, List<T> into) { into.add(value); }
    static void repeatFirst(List<? extends Number> values) { WildcardCorners.again(values); }
    static <T> void again(List<T> values) { put(values.get(0), values); }

    interface Source<T> {
        void feed(Consumer<? super T> consumer);
    }

    public static void main(String[] args) {
        type = String.class;
        sink = text -> System.out.println(text + " " + type.getSimpleName());
        sink.accept("static");
        System.out.println(Item.get().getClass().getSimpleName());
        System.out.println(upperBoundOfArgument(Optional.of(1)) + " " + upperBoundOfElement(List.of(2, 3)));
        List<Integer> numbers = one(4);
        repeatFirst(numbers);
        System.out.println(numbers);

        Consumer<Object> first = value -> System.out.println("first " + value);
        Consumer raw = value -> System.out.println("raw " + value);
        Consumer<String> both = first.andThen(raw);
        both.accept("erased");

        new Source<Object>() {
            @Override
            public void feed(Consumer<Object> consumer) { consumer.accept("fed"); }
        }.feed(first);
    }
}

// expected output:
// static String
// Item
// [1] [2]
// [4, 4]
// first erased
// raw erased
// first fed
