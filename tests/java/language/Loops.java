// Every loop, with labels, and bounds that change on the way.
import java.util.*;

public class Loops {
    int limit = 5;

    int shrinking() {
        int rounds = 0;
        for (int i = 0; i < limit; i++) {
            limit--;
            rounds++;
        }
        return rounds;
    }

    public static void main(String[] args) {
        String s = "";
    outer:
        for (int i = 0, j = 10; i < j; i++, j--) {
            int k = 0;
        inner:
            do {
                if (++k == 2) {
                    continue;
                }
                if (i == 1) {
                    continue outer;
                }
                if (i == 2) {
                    break inner;
                }
                if (i == 4) {
                    break outer;
                }
                s += i + ":" + k + " ";
            } while (k < 3);
            s += "| ";
        }
        System.out.println(s);
    block:
        {
            if (s.length() > 1) {
                break block;
            }
            System.out.println("never");
        }
    first:
    second:
        for (;;) {
            while (true) {
                break first;
            }
        }
        int[] array = {1, 2, 3};
        int sum = 0;
        for (int v : array) {
            array[2] = 30;
            sum += v;
            v = 0;
        }
        for (int v : array) {
            array = new int[0];
            sum += v;
        }
        array = new int[6];
        for (int i = 0; i < array.length; i++) {
            array = new int[array.length - 1];
            sum += 1000;
        }
        System.out.println(sum + " " + new Loops().shrinking());
        int rounds = 0;
        for (int i = Integer.MAX_VALUE - 2; i > 0; i++) {
            rounds++;
        }
        for (int i = Integer.MAX_VALUE - 1; i <= Integer.MAX_VALUE; i++) {
            if (++rounds > 10) {
                System.out.println(i);
                break;
            }
        }
        for (byte b = 120; b > 0; b += 2) {
            rounds++;
        }
        for (int i = 0, n = 10; i < n; i += 3) {
            n--;
            rounds++;
        }
        for (int i = 0; i < 10 - i; i++) {
            rounds++;
        }
        for (long i = 1; i < 1L << 40; i *= 1000) {
            rounds++;
        }
        for (char c = 'a'; c <= 'e'; c++) {
            rounds += c;
        }
        System.out.println(rounds);
        int n = 0;
        while (n++ < 3)
            ;
        do
            n += 10;
        while (false);
        while (n < 20) {
            if (n % 2 == 0) {
                n += 3;
                continue;
            }
            n++;
        }
        System.out.println(n);
        Iterable<Integer> countdown = () -> new Iterator<>() {
            int left = 2;
            public boolean hasNext() {
                System.out.print("?");
                return left > 0;
            }
            public Integer next() {
                return left--;
            }
        };
        for (final long v : countdown) {
            System.out.print(v);
        }
        System.out.println();
        List<String> list = new ArrayList<>(List.of("a", "b", "c"));
        try {
            for (var item : list) {
                list.remove(item);
            }
        } catch (ConcurrentModificationException e) {
            System.out.println(list);
        }
    }
}

// expected output:
// 0:1 0:3 | | 3:1 3:3 | 
// 3066 3
// -2147483643
// 523
// 21
// ?2?1?
// [b, c]
