// Shadowing, obscuring and hiding of names (JLS 6.4).
import static java.lang.Math.*;
import static java.lang.Integer.MAX_VALUE;
import static java.lang.Long.*;
import static java.util.Map.entry;
import java.util.*;
import java.util.Map.Entry;

public class Scopes {
    static int x = 1;

    static class List {
        public String toString() {
            return "own List";
        }
    }

    static class Named {
        static String value = "type";
    }

    static class Holder {
        String value = "variable";
    }

    static class Parent {
        int x = 2;
        private int hidden = 20;

        static class Member {
            String from = "Parent";
        }

        String m() {
            return "inherited";
        }
    }

    static class Member {
        String from = "Scopes";
    }

    static int hidden = 10;

    static String m() {
        return "outer";
    }

    static class Child extends Parent {
        String all() {
            return x + " " + Scopes.x + " " + hidden + " " + new Member().from + " " + m();
        }
    }

    static int abs(int n) {
        return 42;
    }

    static <String> String generic(String value) {
        java.lang.String text = "" + value;
        return value;
    }

    static int same(int same) {
    same:
        for (;;) {
            if (same > 0) {
                break same;
            }
            return same(same + 1);
        }
        return same;
    }

    public static void main(String[] args) {
        System.out.println(x);
        int x = Scopes.x + 10;
        {
            int y = x;
            System.out.println(y);
        }
        {
            String y = "again";
            System.out.println(y);
        }
        System.out.println(Named.value);
        Holder Named = new Holder();
        Named Holder = null;
        System.out.println(Named.value + " " + Holder.value);
        System.out.println(new List() + " " + java.util.List.of(1) + " " + new Child().all() + " " + new Member().from);
        Entry<String, Integer> e = entry("k", MAX_VALUE);
        System.out.println(abs(-1) + " " + floorMod(-1, 5) + " " + (int) PI + " " + e + " " + MIN_VALUE + " "
                + generic(5) + same(-2));
        new Object() {
            void run() {
                int x = 99;
                System.out.println(x);
            }
        }.run();
    }
}

// expected output:
// 1
// 11
// again
// type
// variable type
// own List [1] 2 1 10 Parent inherited Scopes
// 42 4 3 k=2147483647 -9223372036854775808 51
// 99
