// Each collector, and the gatherers.
import java.util.*;
import java.util.concurrent.*;
import java.util.stream.*;
import static java.util.stream.Collectors.*;

public class Collecting {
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

    static Stream<String> words() {
        return Stream.of("pear", "fig", "apple", "plum", "fig", "cherry");
    }

    public static void main(String[] args) {
        show(() -> words().collect(toList()));
        show(() -> words().collect(toSet()));
        show(() -> words().collect(toCollection(TreeSet::new)));
        show(() -> words().collect(toUnmodifiableList()).add("x"));
        show(() -> words().collect(joining()) + words().collect(joining(", ", "<", ">")));
        show(() -> words().collect(toMap(w -> w, String::length)));
        show(() -> words().collect(toMap(w -> w.charAt(0), w -> w, (a, b) -> a + b)));
        show(() -> words().collect(toMap(String::length, w -> 1, Integer::sum, TreeMap::new)));
        show(() -> words().distinct().collect(toConcurrentMap(w -> w, w -> 0)));
        show(() -> words().collect(toMap(w -> w, w -> null)));
        show(() -> words().collect(groupingBy(String::length)));
        show(() -> words().collect(groupingBy(w -> w, LinkedHashMap::new, counting())));
        show(() -> words().collect(groupingBy(w -> w.charAt(0), mapping(String::toUpperCase, joining("+")))));
        show(() -> words().collect(groupingByConcurrent(String::length, filtering(w -> w.startsWith("p"), toSet()))));
        show(() -> words().collect(partitioningBy(w -> w.length() > 4)));
        show(() -> words().collect(partitioningBy(String::isEmpty, averagingInt(String::length))));
        show(() -> words().collect(flatMapping(w -> w.chars().boxed(), toSet())).size());
        show(() -> words().collect(collectingAndThen(toList(), List::size)));
        show(()
                        -> words().collect(summingInt(String::length)) + " " + words().collect(summingDouble(w -> 0.1))
                        + " " + words().collect(averagingLong(String::length)));
        show(() -> words().collect(summarizingInt(String::length)));
        show(() -> words().collect(summarizingDouble(String::length)));
        show(() -> words().collect(minBy(Comparator.naturalOrder())));
        show(() -> words().collect(reducing(0, String::length, Integer::sum)));
        show(()
                        -> words().collect(teeing(
                                counting(), maxBy(Comparator.comparing(String::length)), (n, w) -> n + " " + w)));
        show(()
                        -> words().collect(Collector.of(StringBuilder::new, StringBuilder::append,
                                StringBuilder::append, StringBuilder::length)));
        show(() -> toSet().characteristics());
        show(() -> words().gather(Gatherers.windowFixed(4)).toList());
        show(() -> words().gather(Gatherers.windowSliding(5)).toList());
        show(()
                        -> words()
                                .gather(Gatherers.scan(() -> 0, (Integer n, String w) -> n + w.length())
                                                .andThen(Gatherers.fold(() -> "", (text, n) -> text + n)))
                                .toList());
    }
}

// expected output:
// [pear, fig, apple, plum, fig, cherry]
// [plum, apple, cherry, pear, fig]
// [apple, cherry, fig, pear, plum]
// java.lang.UnsupportedOperationException
// pearfigappleplumfigcherry<pear, fig, apple, plum, fig, cherry>
// java.lang.IllegalStateException: Duplicate key fig (attempted merging values 3 and 3)
// {p=pearplum, a=apple, c=cherry, f=figfig}
// {3=2, 4=2, 5=1, 6=1}
// {plum=0, apple=0, cherry=0, pear=0, fig=0}
// NullPointerException
// {3=[fig, fig], 4=[pear, plum], 5=[apple], 6=[cherry]}
// {pear=1, fig=2, apple=1, plum=1, cherry=1}
// {p=PEAR+PLUM, a=APPLE, c=CHERRY, f=FIG+FIG}
// {3=[], 4=[plum, pear], 5=[], 6=[]}
// {false=[pear, fig, plum, fig], true=[apple, cherry]}
// {false=4.166666666666667, true=0.0}
// 13
// 6
// 25 0.6000000000000001 4.166666666666667
// IntSummaryStatistics{count=6, sum=25, min=3, average=4.166667, max=6}
// DoubleSummaryStatistics{count=6, sum=25.000000, min=3.000000, average=4.166667, max=6.000000}
// Optional[apple]
// 25
// 6 Optional[cherry]
// 25
// [UNORDERED, IDENTITY_FINISH]
// [[pear, fig, apple, plum], [fig, cherry]]
// [[pear, fig, apple, plum, fig], [fig, apple, plum, fig, cherry]]
// [4712161925]
