// The inference that chains of streams and collectors need.
import static java.util.stream.Collectors.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class StreamInference {
    record Person(String name, String city, int age, List<String> pets) {}

    public static void main(String[] args) {
        var people = List.of(new Person("Ann", "Oslo", 31, List.of("cat")), new Person("Bo", "Rome", 17, List.of()),
                new Person("Cy", "Oslo", 45, List.of("dog", "cat")));
        Map<String, List<String>> names = people.stream().collect(
                groupingBy(Person::city, TreeMap::new, mapping(p -> p.name().toUpperCase(), toList())));
        System.out.println(names);
        System.out.println(people.stream().collect(partitioningBy(p
                -> p.age() > 18,
                collectingAndThen(maxBy(Comparator.comparingInt(Person::age)), o -> o.map(Person::name).orElse("-")))));
        System.out.println(people.stream()
                        .flatMap(p -> p.pets().stream().map(pet -> Map.entry(pet, p)))
                        .collect(groupingBy(Map.Entry::getKey, summingInt(e -> e.getValue().age())))
                        .entrySet()
                        .stream()
                        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                        .map(e -> e.getKey() + e.getValue())
                        .collect(joining(",")));
        LinkedHashMap<String, Integer> ages =
                people.stream().collect(toMap(Person::city, Person::age, Integer::sum, LinkedHashMap::new));
        System.out.println(ages);
        System.out.println(people.stream()
                        .sorted(Comparator.comparing(Person::city).thenComparing(p -> - p.age()))
                        .map(Person::name)
                        .toList());
        System.out.println(IntStream.range(0, 3)
                        .boxed()
                        .flatMap(i -> IntStream.range(0, i).mapToObj(j -> new int[] {i, j}))
                        .map(Arrays::toString)
                        .collect(toCollection(ArrayDeque::new))
                        .peekLast());
        System.out.println(Stream.of("a", "b", "a").collect(groupingBy(Function.identity(), counting())).get("a") + 1);
        System.out.println(Stream.iterate(new long[] {0, 1}, f -> new long[] {f[1], f[0] + f[1]})
                        .limit(10)
                        .reduce(0L, (sum, f) -> sum + f[0], Long::sum));
        System.out.println(
                Stream.of("x", "y").collect(StringBuilder::new, StringBuilder::append, StringBuilder::append).length());
        System.out.println(Stream.<Function<Integer, Integer>>of(n -> n + 1, n -> n * 3)
                        .reduce(Function.identity(), Function::andThen)
                        .apply(1));
        System.out.println(Stream.of(1, "s", 2.5)
                        .filter(Number.class ::isInstance)
                        .map(Number.class ::cast)
                        .mapToDouble(Number::doubleValue)
                        .sum());
        System.out.println(
                people.stream().map(Person::name).filter(Predicate.not(String::isEmpty)).toArray(String[] ::new)[2]);
        double ratio =
                people.stream().collect(teeing(summingInt(Person::age), counting(), (sum, n) -> (double) sum / n));
        System.out.println(ratio);
        Map<String, Map<Boolean, Set<Integer>>> deep = people.stream().collect(groupingBy(
                p -> p.city(), groupingBy(p -> p.pets().isEmpty(), mapping(p -> p.age(), toCollection(TreeSet::new)))));
        System.out.println(new TreeMap<>(deep));
    }
}

// expected output:
// {Oslo=[ANN, CY], Rome=[BO]}
// {false=Bo, true=Cy}
// cat76,dog45
// {Oslo=76, Rome=17}
// [Cy, Ann, Bo]
// [2, 1]
// 3
// 88
// 2
// 6
// 3.5
// Cy
// 31.0
// {Oslo={false=[31, 45]}, Rome={true=[17]}}
