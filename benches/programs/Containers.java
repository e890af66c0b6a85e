import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;

/** Lists, maps, sets and queues of boxes and records, in searches of a random graph. */
public class Containers {
    record Edge(int to, int cost) {}

    static int reachable(Map<Integer, List<Edge>> graph) {
        Set<Integer> seen = new HashSet<>(List.of(0));
        Deque<Integer> open = new ArrayDeque<>(seen);
        while (!open.isEmpty()) {
            for (Edge edge : graph.getOrDefault(open.poll(), List.of())) {
                if (seen.add(edge.to())) {
                    open.add(edge.to());
                }
            }
        }
        return seen.size();
    }

    static Map<Integer, Integer> distances(Map<Integer, List<Edge>> graph) {
        Map<Integer, Integer> distances = new LinkedHashMap<>();
        PriorityQueue<Edge> open = new PriorityQueue<>(Comparator.comparingInt(Edge::cost).thenComparingInt(Edge::to));
        open.add(new Edge(0, 0));
        while (!open.isEmpty()) {
            Edge nearest = open.poll();
            if (distances.putIfAbsent(nearest.to(), nearest.cost()) == null) {
                for (Edge edge : graph.getOrDefault(nearest.to(), List.of())) {
                    open.add(new Edge(edge.to(), nearest.cost() + edge.cost()));
                }
            }
        }
        return distances;
    }

    static long run(int rounds) {
        Random random = new Random(5);
        long digest = 0;
        for (int round = 0; round < rounds; round++) {
            Map<Integer, List<Edge>> graph = new HashMap<>();
            for (int i = 0; i < 2000; i++) {
                graph.computeIfAbsent(i % 500, from -> new ArrayList<>())
                        .add(new Edge(random.nextInt(500), random.nextInt(100)));
            }
            TreeMap<Integer, Integer> histogram = new TreeMap<>();
            for (Map.Entry<Integer, Integer> entry : distances(graph).entrySet()) {
                histogram.merge(entry.getValue(), entry.getKey(), Integer::sum);
            }
            List<Integer> sums = new ArrayList<>(histogram.values());
            Collections.sort(sums);
            digest = 31 * digest + reachable(graph) + sums.hashCode() + histogram.lastKey();
        }
        return digest;
    }

    public static void main(String[] args) {
        System.out.println(run(args.length > 0 ? Integer.parseInt(args[0]) : 120));
    }
}
