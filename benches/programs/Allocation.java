/** Short-lived objects beside a persistent search tree that keeps changing. */
public class Allocation {
    record Tree(Tree left, int key, Tree right) {
        static Tree with(Tree tree, int key) {
            if (tree == null) {
                return new Tree(null, key, null);
            }
            if (key == tree.key) {
                return tree;
            }
            return key < tree.key ? new Tree(with(tree.left, key), tree.key, tree.right)
                                  : new Tree(tree.left, tree.key, with(tree.right, key));
        }

        static int height(Tree tree) {
            return tree == null ? 0 : 1 + Math.max(height(tree.left), height(tree.right));
        }
    }

    record Pair(long a, long b) {
        Pair next() {
            return new Pair(b, a + b);
        }
    }

    static long run(int rounds) {
        Tree tree = null;
        Pair pair = new Pair(0, 1);
        Object[][] recent = new Object[64][];
        int seed = 7;
        for (int i = 0; i < 500 * rounds; i++) {
            seed = seed * 1103515245 + 12345;
            tree = Tree.with(tree, seed >>> 12);
            for (int j = 0; j < 8; j++) {
                pair = pair.next();
                recent[(i + j) & 63] = new Object[] {pair, new int[j], seed};
            }
        }
        return pair.a + Tree.height(tree) + recent[0].length;
    }

    public static void main(String[] args) {
        System.out.println(run(args.length > 0 ? Integer.parseInt(args[0]) : 600));
    }
}
