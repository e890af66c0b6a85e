// The messages of null-pointer exceptions name the expression (JEP 358).
import java.util.*;

public class NullMessages {
    static class Node {
        Node next;
        int value;
        int[] data;
        Node[] children;
        Integer boxed;

        Node find(String key, int[] at, long n) {
            return null;
        }
    }

    enum Kind { A }

    static Node root;

    static Node nothing() {
        return null;
    }

    String name;

    class Inner {
        int length() {
            return name.length();
        }
    }

    static void run(int which, Node node, String text) throws Exception {
        Node none = null;
        int[] ints = null;
        long[][] grid = new long[2][];
        int i = 1;
        List<String> list = null;
        Map<String, Integer> map = new HashMap<>();
        switch (which) {
            case 0 -> none.value++;
            case 1 -> none.next = node;
            case 2 -> i = node.next.next.value;
            case 3 -> i = ints.length;
            case 4 -> ints[0] = 1;
            case 5 -> grid[i][0]++;
            case 6 -> i = node.data[0];
            case 7 -> node.children[0] = null;
            case 8 -> text.substring(1, 2);
            case 9 -> root.find("", ints, 1);
            case 10 -> nothing().toString();
            case 11 -> i = node.find("", ints, 1).value;
            case 12 -> i = node.boxed;
            case 13 -> i = map.get("k");
            case 14 -> {
                for (String s : list) {}
            }
            case 15 -> {
                Exception e = null;
                throw e;
            }
            case 16 -> {
                synchronized (text) {}
            }
            case 17 -> new NullMessages().new Inner().length();
            case 18 -> ((String) (Object) text).isEmpty();
            case 19 -> {
                Kind kind = null;
                switch (kind) {
                    case A -> {
                    }
                }
            }
            case 20 -> list.toString();
            case 21 -> {
                boolean[] flags = null;
                flags[0] = true;
            }
            case 22 -> {
                Boolean flag = null;
                if (flag) {}
            }
            case 23 -> {
                Node[] nodes = {null};
                nodes[0].value = 1;
            }
            case 24 -> {
                Runnable r = () -> text.trim();
                r.run();
            }
            case 25 ->
                new Object() {
                    void go() {
                        text.trim();
                    }
                }.go();
            case 26 -> {
                Runnable r = text::trim;
            }
            case 27 -> throw new NullPointerException();
            case 28 -> ((Node) null).value = 1;
            case 29 -> {
                grid[0] = grid[i - 1].clone();
            }
            default -> {
                StringBuilder builder = null;
                builder.append(1.5).append(text);
            }
        }
    }

    public static void main(String[] args) throws Exception {
        for (int which = 0; which <= 30; which++) {
            try {
                run(which, new Node(), null);
            } catch (NullPointerException e) {
                System.out.println(which + " " + e.getMessage());
            }
        }
    }
}

// expected output:
// 0 Cannot read field "value" because "none" is null
// 1 Cannot assign field "next" because "none" is null
// 2 Cannot read field "next" because "node.next" is null
// 3 Cannot read the array length because "ints" is null
// 4 Cannot store to int array because "ints" is null
// 5 Cannot load from long array because "grid[i]" is null
// 6 Cannot load from int array because "node.data" is null
// 7 Cannot store to object array because "node.children" is null
// 8 Cannot invoke "String.substring(int, int)" because "text" is null
// 9 Cannot invoke "NullMessages$Node.find(String, int[], long)" because "NullMessages.root" is null
// 10 Cannot invoke "Object.toString()" because the return value of "NullMessages.nothing()" is null
// 11 Cannot read field "value" because the return value of "NullMessages$Node.find(String, int[], long)" is null
// 12 Cannot invoke "java.lang.Integer.intValue()" because "node.boxed" is null
// 13 Cannot invoke "java.lang.Integer.intValue()" because the return value of "java.util.Map.get(Object)" is null
// 14 Cannot invoke "java.util.List.iterator()" because "list" is null
// 15 Cannot throw exception because "e" is null
// 16 Cannot enter synchronized block because "text" is null
// 17 Cannot invoke "String.length()" because "this.this$0.name" is null
// 18 Cannot invoke "String.isEmpty()" because "text" is null
// 19 Cannot invoke "NullMessages$Kind.ordinal()" because "kind" is null
// 20 Cannot invoke "java.util.List.toString()" because "list" is null
// 21 Cannot store to byte/boolean array because "flags" is null
// 22 Cannot invoke "java.lang.Boolean.booleanValue()" because "flag" is null
// 23 Cannot assign field "value" because "nodes[0]" is null
// 24 Cannot invoke "String.trim()" because "text" is null
// 25 Cannot invoke "String.trim()" because "this.val$text" is null
// 26 null
// 27 null
// 28 Cannot assign field "value" because "null" is null
// 29 Cannot invoke "[J.clone()" because "grid[...]" is null
// 30 Cannot invoke "java.lang.StringBuilder.append(double)" because "builder" is null
