// Making, covariance, cloning and the failures of arrays.
import java.io.Serializable;
import java.util.*;

public class ArrayBasics {
    static int[] old()[] {
        return new int[][] {
                {1},
                {},
                null,
                {
                        2,
                        3,
                },
        };
    }

    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("passes");
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) {
        int[] a = {}, b[] = old(),
              c = {
                      ,
              };
        System.out.println(a.length + " " + Arrays.deepToString(b) + " " + c.length);
        System.out.println(Arrays.deepToString(new Object[] {
                new boolean[1], new byte[1], new short[1], new long[1], new float[1], new double[1], new String[1]}));
        System.out.println(Arrays.deepToString(new int[2][1][]) + Arrays.deepToString(new long[0][5])
                + Arrays.deepToString(new char[2][0]));
        int[][] copy = b.clone();
        copy[0][0] = 9;
        copy[1] = null;
        System.out.println(Arrays.deepToString(b) + " " + (copy != b) + " " + b.equals(copy));
        Object o = b;
        System.out.println((o instanceof Object[]) + " " + (o instanceof int[]) + " " + (o instanceof Cloneable[]) + " "
                + (o instanceof Serializable) + " " + (o instanceof long[][]));
        System.out.println(o.getClass().getName() + " " + String[][].class.getName() + " " + int[].class.getSimpleName()
                + " " + b[0].getClass().getSuperclass());
        Object[] strings = new String[1];
        Number[][] grid = new Integer[1][1];
        attempt(() -> strings[0] = "s");
        attempt(() -> strings[0] = null);
        attempt(() -> strings[0] = 1);
        attempt(() -> strings[1] = 1);
        attempt(() -> grid[0] = new Double[0]);
        attempt(() -> grid[0][0] = 1L);
        attempt(() -> a[-1]++);
        attempt(() -> System.out.println(new int[0][-3].length));
        attempt(() -> System.out.println(((String[]) strings).length));
        byte index = 1;
        char letter = 2;
        long[] longs = {1, 0, Long.MIN_VALUE, index, 5};
        double[] doubles = {-0.0, 0.0, 1e300, longs[4]};
        float[] floats = {-1f, 2f, -0f, Float.NaN};
        char[] chars = {'a', 65535, 0, 'z'};
        short[] shorts = {-1, 2, -32768};
        boolean[] flags = {true, false, true, index > 0};
        System.out.println(longs[letter] + " " + longs[index + 2] + Arrays.toString(doubles) + Arrays.toString(floats)
                + (int) chars[index] + Arrays.toString(shorts) + Arrays.toString(flags));
        for (int round = 0; round < 2; round++) {
            int[] fresh = {1, 2, 3, 4};
            System.out.println(fresh[0]++);
        }
    }
}

// expected output:
// 0 [[1], [], null, [2, 3]] 0
// [[false], [0], [0], [0], [0.0], [0.0], [null]]
// [[null], [null]][][[], []]
// [[9], [], null, [2, 3]] true false
// true false true true false
// [[I [[Ljava.lang.String; int[] class java.lang.Object
// passes
// passes
// java.lang.ArrayStoreException: java.lang.Integer
// java.lang.ArrayIndexOutOfBoundsException: Index 1 out of bounds for length 1
// java.lang.ArrayStoreException: [Ljava.lang.Double;
// java.lang.ArrayStoreException: java.lang.Long
// java.lang.ArrayIndexOutOfBoundsException: Index -1 out of bounds for length 0
// java.lang.NegativeArraySizeException: -3
// 1
// passes
// -9223372036854775808 1[-0.0, 0.0, 1.0E300, 5.0][-1.0, 2.0, -0.0, NaN]65535[-1, 2, -32768][true, false, true, true]
// 1
// 1
