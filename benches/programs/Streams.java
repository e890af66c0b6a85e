import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Pipelines of objects and of primitives, with lambdas and collectors. */
public class Streams {
    record Order(int id, String customer, List<Integer> prices) {
        int total() {
            return prices.stream().mapToInt(Integer::intValue).sum();
        }
    }

    static Order order(int id) {
        return new Order(id, "customer" + id % 17, IntStream.range(0, id % 6).mapToObj(i -> id * i % 300).toList());
    }

    static long run(int rounds) {
        long digest = 0;
        for (int round = 0; round < rounds; round++) {
            List<Order> orders = IntStream.range(round, round + 300).mapToObj(Streams::order).toList();
            Map<String, Integer> spent = orders.stream().collect(
                    Collectors.groupingBy(Order::customer, TreeMap::new, Collectors.summingInt(Order::total)));
            String largest = orders.stream()
                                     .filter(order -> order.id() % 3 == 0)
                                     .sorted(Comparator.comparing(Order::total).reversed())
                                     .limit(10)
                                     .map(Order::customer)
                                     .collect(Collectors.joining(","));
            long prices = orders.stream().flatMap(order -> order.prices().stream()).distinct().count();
            long squares = IntStream.rangeClosed(1, 2000).filter(n -> n % 3 != 0).mapToLong(n -> (long) n * n).sum();
            digest = 31 * digest + spent.hashCode() + largest.hashCode() + prices + squares;
        }
        return digest;
    }

    public static void main(String[] args) {
        System.out.println(run(args.length > 0 ? Integer.parseInt(args[0]) : 150));
    }
}
