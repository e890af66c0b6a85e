package java.util;

/**
 * A search tree over the chain of one crowded bucket of a hash map. It also decides the chain's order, which programs
 * see: a new node follows its parent in the tree, and the tree's root comes first.
 */
final class BucketIndex<K, V> {
    private final RedBlackTree<K, HashMap.Node<K, V>> tree = new RedBlackTree<K, HashMap.Node<K, V>>();

    BucketIndex(HashMap.Node<K, V> chain) {
        for (HashMap.Node<K, V> node = chain; node != null; node = node.next) {
            add(node);
        }
    }

    /** Zero where neither the hashes nor the keys tell which way to go. */
    private static int compare(int hash, Object key, HashMap.Node<?, ?> node) {
        if (hash != node.hash) {
            return hash < node.hash ? -1 : 1;
        }
        if (!(key instanceof Comparable) || node.key == null || key.getClass() != node.key.getClass()) {
            return 0;
        }
        try {
            return ((Comparable<Object>) key).compareTo(node.key);
        } catch (ClassCastException comparableToAnotherType) {
            return 0;
        }
    }

    private static int breakTie(Object a, Object b) {
        int order = a == null || b == null ? 0 : a.getClass().getName().compareTo(b.getClass().getName());
        return order != 0 ? order : System.identityHashCode(a) <= System.identityHashCode(b) ? -1 : 1;
    }

    private RedBlackTree.Node<K, HashMap.Node<K, V>> search(
            RedBlackTree.Node<K, HashMap.Node<K, V>> at, int hash, Object key) {
        while (at != null) {
            if (at.value.hash == hash && Objects.equals(key, at.key)) {
                return at;
            }
            int order = compare(hash, key, at.value);
            if (order == 0) {
                RedBlackTree.Node<K, HashMap.Node<K, V>> found = search(at.right, hash, key);
                if (found != null) {
                    return found;
                }
            }
            at = order > 0 ? at.right : at.left;
        }
        return null;
    }

    HashMap.Node<K, V> find(int hash, Object key) {
        RedBlackTree.Node<K, HashMap.Node<K, V>> found = search(tree.root, hash, key);
        return found == null ? null : found.value;
    }

    /** Indexes a node, and gives the one that it should follow in the chain. */
    HashMap.Node<K, V> add(HashMap.Node<K, V> node) {
        RedBlackTree.Node<K, HashMap.Node<K, V>> parent = null;
        int order = 0;
        for (RedBlackTree.Node<K, HashMap.Node<K, V>> at = tree.root; at != null; at = order > 0 ? at.right : at.left) {
            parent = at;
            order = compare(node.hash, node.key, at.value);
            if (order == 0) {
                order = breakTie(node.key, at.key);
            }
        }
        tree.insert(parent, order > 0, node.key, node);
        return parent == null ? null : parent.value;
    }

    /** Does not ask the key, which may have changed since it was added. */
    void remove(HashMap.Node<K, V> node) {
        RedBlackTree.Node<K, HashMap.Node<K, V>> at = tree.end(false);
        while (at.value != node) {
            at = at.step(true);
        }
        tree.remove(at);
    }

    boolean isSparse() {
        return tree.root.right == null || tree.root.left == null || tree.root.left.left == null;
    }

    /** Moves the root to the front of the chain, and gives the chain. */
    HashMap.Node<K, V> withRootFirst(HashMap.Node<K, V> chain) {
        HashMap.Node<K, V> root = tree.root.value;
        if (root != chain) {
            HashMap.Node<K, V> before = chain;
            while (before.next != root) {
                before = before.next;
            }
            before.next = root.next;
            root.next = chain;
        }
        return root;
    }
}
