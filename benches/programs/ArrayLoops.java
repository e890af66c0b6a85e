/** Loops over primitive arrays: a sort, a table of edit distances and a cellular automaton. */
public class ArrayLoops {
    static void shellSort(int[] values) {
        for (int gap = values.length / 2; gap > 0; gap = gap == 2 ? 1 : gap * 5 / 11) {
            for (int i = gap; i < values.length; i++) {
                int value = values[i];
                int at = i;
                for (; at >= gap && values[at - gap] > value; at -= gap) {
                    values[at] = values[at - gap];
                }
                values[at] = value;
            }
        }
    }

    static int distance(byte[] a, byte[] b) {
        int[][] table = new int[a.length + 1][b.length + 1];
        for (int i = 0; i <= a.length; i++) {
            for (int j = 0; j <= b.length; j++) {
                if (i == 0 || j == 0) {
                    table[i][j] = i + j;
                } else {
                    int change = table[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                    table[i][j] = Math.min(change, 1 + Math.min(table[i - 1][j], table[i][j - 1]));
                }
            }
        }
        return table[a.length][b.length];
    }

    static byte[] generation(byte[] cells) {
        byte[] next = new byte[cells.length];
        for (int i = 1; i < cells.length - 1; i++) {
            next[i] = (byte) (30 >> (cells[i - 1] << 2 | cells[i] << 1 | cells[i + 1]) & 1);
        }
        return next;
    }

    static long run(int rounds) {
        long digest = 0;
        int seed = 1;
        int[] values = new int[2000];
        byte[] cells = new byte[120];
        cells[60] = 1;
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < values.length; i++) {
                seed = seed * 1103515245 + 12345;
                values[i] = seed >>> 8;
            }
            shellSort(values);
            byte[] before = cells;
            for (int i = 0; i < 100; i++) {
                cells = generation(cells);
            }
            digest = 31 * digest + values[1000] + distance(before, cells);
        }
        return digest;
    }

    public static void main(String[] args) {
        System.out.println(run(args.length > 0 ? Integer.parseInt(args[0]) : 400));
    }
}
