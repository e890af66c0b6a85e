// What a record gets for nothing, and what it may replace.
import java.util.*;
import java.util.function.*;

public class Records {
    record Empty() {}

    record All(boolean z, byte b, char c, short s, int i, long l, float f, double d, String text) {}

    record Range(int low, int high) implements Comparable<Range> {
        static int made;
        static final Range UNIT = new Range(1);
        Range {
            if (low > high) {
                int t = low;
                low = high;
                high = t;
            }
            made++;
        }

        Range(int high) {
            this(0, high);
        }

        public int compareTo(Range other) {
            return Integer.compare(high - low, other.high - other.low);
        }
    }

    record Named(String name, List<String> tags) {
        Named(String name, List<String> tags) {
            this.name = name.trim();
            this.tags = List.copyOf(tags);
        }

        public String name() {
            return name.toUpperCase();
        }
    }

    record Many<T>(T head, int... rest) {}

    interface HasSize {
        int size();

        default boolean isEmpty() {
            return size() == 0;
        }
    }

    public static void main(String[] args) {
        All all = new All(true, (byte) -1, 'c', (short) 2, 3, 1L << 40, Float.NaN, -0.0, null);
        System.out.println(all + " " + all.hashCode() + " " + new Empty() + new Empty().hashCode()
                + new Empty().equals(new Empty()));
        System.out.println(all.equals(new All(true, (byte) -1, 'c', (short) 2, 3, 1L << 40, Float.NaN, -0.0, null)));
        System.out.println(all.equals(new All(true, (byte) -1, 'c', (short) 2, 3, 1L << 40, Float.NaN, 0.0, null)) + " "
                + all.equals(null) + " " + all.equals("s"));
        System.out.println(new TreeSet<>(List.of(new Range(9, 2), Range.UNIT, new Range(3))) + " " + Range.made);
        Named named = new Named(" n ", new ArrayList<>(List.of("t")));
        System.out.println(named + named.name() + named.name + named.equals(new Named("n", List.of("t"))));
        System.out.println(new Many<>("h", 1, 2).rest().length + " " + new Many<>(1).head() + " "
                + new Many<>(1).equals(new Many<>(1)));
        record Local(int size) implements HasSize {}
        Function<Integer, Local> make = Local::new;
        ToIntFunction<Local> size = Local::size;
        System.out.println(make.apply(0).isEmpty() + " " + size.applyAsInt(new Local(4)) + " " + make.apply(2) + " "
                + Local.class.getSuperclass());
        Map<Range, String> map = new HashMap<>(Map.of(new Range(1, 2), "found"));
        System.out.println(map.get(new Range(2, 1)));
    }
}

// expected output:
// All[z=true, b=-1, c=c, s=2, i=3, l=1099511627776, f=NaN, d=-0.0, text=null] 369220052 Empty[]0true
// true
// false false false
// [Range[low=0, high=1], Range[low=0, high=3], Range[low=2, high=9]] 3
// Named[name=n, tags=[t]]Nntrue
// 2 1 false
// true 4 Local[size=2] class java.lang.Record
// found
