// `var`, unnamed variables, and words that are keywords only in places.
import java.util.*;

public class LocalVariables {
    static int record(int sealed) {
        return sealed + 1;
    }

    static String kind(Object o) {
        return o.getClass().getSimpleName();
    }

    public static void main(String[] args) {
        var b = (byte) 1;
        var sum = b + b;
        var real = 1f * 2L;
        var array = new int[][] {{1, 2}};
        var list = new ArrayList<>();
        list.add(1);
        list.add("s");
        System.out.println(kind(b) + kind(sum) + kind(real) + kind(array) + list);
        List<? extends Number> numbers = List.of(1, 2);
        var first = numbers.get(0);
        first = 2.5;
        var either = args.length == 0 ? "s" : 1;
        Comparable<?> comparable = either;
        for (var row : array) {
            for (var i = 0L; i < row.length; i++) {
                sum += row[(int) i];
            }
        }
        System.out.println(first.intValue() + " " + comparable + sum);
        int var = 1, record = 2, sealed = 3, permits = 4, when = 5, yield = 6, module = 7, to = 8;
        var = record(record) + sealed - permits + when * yield + module + to;
        System.out.println(var);
        var _ = list.remove(0);
        int _ = sum++, _ = sum++;
        for (var _ : numbers) {
            sum++;
        }
        try {
            Integer.parseInt("x");
        } catch (NumberFormatException _) {
            System.out.println(list + " " + sum);
        }
        int self = (self = 2) * self, a = 1, c[] = {a, a + 1};
        System.out.println(self + c[1]);
    }
}

// expected output:
// ByteIntegerFloatint[][][1, s]
// 2 s5
// 47
// [s] 9
// 6
