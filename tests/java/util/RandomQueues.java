// Random operations on queues and deques. The digests include the order of iteration.
import java.util.*;
import java.util.concurrent.*;

public class RandomQueues {
    static String outcome(Callable<Object> action) {
        try {
            return String.valueOf(action.call());
        } catch (NullPointerException | ClassCastException e) {
            return e.getClass().getSimpleName();
        } catch (Exception e) {
            return e.toString();
        }
    }

    static Random random;
    static boolean verbose;

    static int pick(int bound) {
        return random.nextInt(bound);
    }

    /** Prints a digest of the results of random steps, or with an argument to the program each result. */
    static void walk(String name, int steps, Object subject, Callable<Object> step) {
        random = new Random(name.hashCode());
        int digest = 0;
        for (int i = 0; i < steps; i++) {
            String result = outcome(step);
            digest = 31 * digest + result.hashCode();
            if (i % 8 == 0) {
                digest ^= subject.toString().hashCode();
            }
            if (verbose) {
                System.out.println(name + " " + i + " " + result + " " + subject);
            }
        }
        System.out.println(name + " " + digest);
    }

    static Object done(Runnable action) {
        action.run();
        return "done";
    }

    static Object dropSome(Iterator<Integer> it) {
        int seen = 0;
        while (it.hasNext()) {
            seen = 31 * seen + it.next();
            if (pick(9) == 0) {
                it.remove();
            }
        }
        return seen;
    }

    static Object step(Queue<Integer> queue) {
        Integer value = pick(30);
        return switch (pick(11)) {
            case 0 -> queue.add(value);
            case 1 -> queue.offer(value);
            case 2 -> queue.addAll(List.of(value, pick(30), pick(30)));
            case 3 -> queue.poll();
            case 4 -> queue.remove();
            case 5 -> queue.peek() + " " + queue.element();
            case 6 -> queue.remove(value);
            case 7 -> queue.contains(value) + " " + queue.size();
            case 8 -> queue.removeIf(e -> e % 15 == value);
            case 9 -> dropSome(queue.iterator());
            default -> Arrays.toString(queue.toArray());
        };
    }

    static Object stepAtEnds(Deque<Integer> deque) {
        Integer value = pick(30);
        return switch (pick(10)) {
            case 0 -> step(deque);
            case 1 -> step(deque);
            case 2 -> done(() -> deque.push(value));
            case 3 -> deque.offerFirst(value);
            case 4 -> done(() -> deque.addLast(value));
            case 5 -> deque.pop();
            case 6 -> deque.pollLast();
            case 7 -> deque.peekLast() + " " + deque.getFirst();
            case 8 -> deque.removeLastOccurrence(value);
            default -> dropSome(deque.descendingIterator());
        };
    }

    static void exercise(String name, Queue<Integer> queue) {
        walk(name, 300, queue, () -> queue instanceof Deque<Integer> deque ? stepAtEnds(deque) : step(queue));
    }

    public static void main(String[] args) {
        verbose = args.length > 0;
        exercise("ArrayDeque", new ArrayDeque<>());
        exercise("reversed", new ArrayDeque<Integer>().reversed());
        exercise("LinkedList", new LinkedList<>());
        exercise("PriorityQueue", new PriorityQueue<>());
        exercise("with ties", new PriorityQueue<>(Comparator.comparingInt(e -> - e / 4)));
        exercise("ConcurrentLinkedQueue", new ConcurrentLinkedQueue<>());
        exercise("ConcurrentLinkedDeque", new ConcurrentLinkedDeque<>());
        exercise("ArrayBlockingQueue", new ArrayBlockingQueue<>(6));
        exercise("LinkedBlockingDeque", new LinkedBlockingDeque<>(9));
        exercise("PriorityBlockingQueue", new PriorityBlockingQueue<>());
    }
}

// expected output:
// ArrayDeque 1299875432
// reversed -1774109177
// LinkedList -667259849
// PriorityQueue -1916352585
// with ties -1301435380
// ConcurrentLinkedQueue 1390951986
// ConcurrentLinkedDeque 1362572979
// ArrayBlockingQueue -1307508962
// LinkedBlockingDeque 117632157
// PriorityBlockingQueue 1970129992
