// Which spliterators split, and what they say of their size.
import java.util.*;
import java.util.concurrent.*;
import java.util.stream.*;

public class Splitting {
    static String outcome(Callable<Object> action) {
        try {
            return String.valueOf(action.call());
        } catch (NullPointerException | ClassCastException e) {
            return e.getClass().getSimpleName();
        } catch (Exception e) {
            return e.toString();
        }
    }

    static void show(Callable<Object> action) {
        System.out.println(outcome(action));
    }

    static String describe(Spliterator<?> s) {
        return s == null ? "none"
                         : s.getExactSizeIfKnown() + (s.hasCharacteristics(Spliterator.ORDERED) ? " ordered" : "")
                        + (s.hasCharacteristics(Spliterator.CONCURRENT) ? " concurrent" : "");
    }

    static String halves(Spliterator<?> s) {
        return describe(s.trySplit()) + ", " + describe(s);
    }

    static Object boundLate() {
        List<Integer> list = new ArrayList<>();
        Spliterator<Integer> s = list.stream().map(e -> e).spliterator();
        list.add(1);
        return describe(s);
    }

    public static void main(String[] args) {
        show(() -> halves(IntStream.range(0, 7).spliterator()));
        show(() -> halves(LongStream.rangeClosed(1, 4).spliterator()));
        show(() -> halves(IntStream.range(0, 1).spliterator()));
        show(() -> halves(Stream.of(1, 2, 3).spliterator()));
        show(() -> halves(DoubleStream.of(1, 2).spliterator()));
        show(() -> halves(Stream.of(1, 2, 3).map(e -> e).spliterator()));
        show(() -> halves(Stream.iterate(1, e -> e).filter(e -> true).spliterator()));
        show(() -> boundLate());
        show(() -> describe(new LinkedHashMap<>().values().spliterator()));
        show(() -> describe(new HashMap<>().keySet().spliterator()));
        show(() -> describe(new ConcurrentHashMap<>().entrySet().spliterator()));
        show(() -> describe(new ConcurrentLinkedQueue<>().spliterator()));
    }
}

// expected output:
// 3 ordered, 4 ordered
// 2 ordered, 2 ordered
// none, 1 ordered
// 1 ordered, 2 ordered
// 1 ordered, 1 ordered
// none, 3 ordered
// none, -1 ordered
// 1 ordered
// 0 ordered
// 0
// -1 concurrent
// -1 ordered concurrent
