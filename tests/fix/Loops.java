// fix: --strategies S3,S4c
// Nulls in the header of each kind of loop, and in its elements.
import java.util.Arrays;
import java.util.List;

class Node {
    int value = 1;
    Node next;

    Node(Node next) { this.next = next; }
    Node following() { return next; }
}

class Sums {
    static long counted(List<String> words) {
        long sum = 0;
        for (int i = 0; i < words.size(); i++) {
            sum += words.get(i).length();
        }
        return sum;
    }

    static long walk(Node node) {
        long sum = 0;
        while (node.value > 0) {
            sum += 1;
            node = node.next;
        }
        return sum;
    }

    static long ahead(Node node) {
        long sum = 0;
        for (; node.following().value > 0; node = node.next) sum++;
        return sum;
    }

    static long leaps(Node first) {
        long sum = 0;
        for (Node node = first; node != null; node = node.next.next) {
            sum += node.value;
        }
        return sum;
    }

    static long atLeastOnce(Node node) {
        long sum = 0;
        do {
            sum++;
            node = node.next;
        } while (node.value > 0);
        return sum;
    }

    static long labelled(int[] numbers) {
        long sum = 0;
        outer:
        for (int number : numbers) {
            if (number < 0) break outer;
            sum += number;
        }
        return sum;
    }

    static long unboxed(List<Integer> numbers) {
        long sum = 0;
        for (int number : numbers) {
            sum += number;
        }
        return sum;
    }

    static long rows(int[][] rows) {
        long sum = 0;
        for (int[] row : rows) {
            for (int cell : row) {
                sum += cell;
            }
        }
        return sum;
    }
}

class Main {
    static Node three() { return new Node(new Node(new Node(null))); }

    static void counted() { long sum = Sums.counted(null); assert sum == 0; }
    static void walk() { long sum = Sums.walk(three()); assert sum == 3; }
    static void ahead() { long sum = Sums.ahead(three()); assert sum == 2; }
    static void leaps() { long sum = Sums.leaps(three()); assert sum == 2; }
    static void atLeastOnce() { long sum = Sums.atLeastOnce(three()); assert sum == 3; }
    static void labelled() { long sum = Sums.labelled(null); assert sum == 0; }
    static void unboxed() { long sum = Sums.unboxed(Arrays.asList(1, null, 2)); assert sum == 3; }
    static void rows() { long sum = Sums.rows(new int[][] {{1}, null, {2}}); assert sum == 3; }
}
