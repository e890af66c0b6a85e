package java.util;

import brvm.util.BaseEntry;

/** The shape of a red-black tree. Its users search it themselves, as each has its own order. */
final class RedBlackTree<K, V> {
    static final class Node<K, V> extends BaseEntry<K, V> {
        Node<K, V> left;
        Node<K, V> right;
        Node<K, V> parent;
        boolean red;

        /** The neighbour in key order, or null. */
        Node<K, V> step(boolean up) {
            Node<K, V> node = up ? right : left;
            if (node != null) {
                for (Node<K, V> inner = node; inner != null; inner = up ? inner.left : inner.right) {
                    node = inner;
                }
                return node;
            }
            node = this;
            while (node.parent != null && node == (up ? node.parent.right : node.parent.left)) {
                node = node.parent;
            }
            return node.parent;
        }
    }

    Node<K, V> root;

    Node<K, V> end(boolean highest) {
        Node<K, V> end = null;
        for (Node<K, V> node = root; node != null; node = highest ? node.right : node.left) {
            end = node;
        }
        return end;
    }

    /** Hangs a new leaf under {@code parent}, which is null for an empty tree. */
    void insert(Node<K, V> parent, boolean onRight, K key, V value) {
        Node<K, V> node = new Node<K, V>();
        node.key = key;
        node.value = value;
        node.parent = parent;
        node.red = true;
        if (parent == null) {
            root = node;
        } else if (onRight) {
            parent.right = node;
        } else {
            parent.left = node;
        }
        while (parent != null && parent.red) {
            Node<K, V> grandparent = parent.parent;
            Node<K, V> uncle = parent == grandparent.left ? grandparent.right : grandparent.left;
            grandparent.red = true;
            if (uncle == null || !uncle.red) {
                if ((node == parent.left) != (parent == grandparent.left)) {
                    lift(node);
                    parent = node;
                }
                parent.red = false;
                lift(parent);
                break;
            }
            parent.red = false;
            uncle.red = false;
            node = grandparent;
            parent = node.parent;
        }
        root.red = false;
    }

    /** Nodes keep their keys, so an iterator's next node stays valid. */
    void remove(Node<K, V> node) {
        boolean twoChildren = node.left != null && node.right != null;
        Node<K, V> spliced = twoChildren ? node.step(true) : node;
        Node<K, V> child = spliced.left != null ? spliced.left : spliced.right;
        Node<K, V> parent = spliced.parent == node ? spliced : spliced.parent;
        boolean lostBlack = !spliced.red;
        replace(spliced, child);
        if (twoChildren) {
            spliced.left = node.left;
            spliced.right = node.right;
            spliced.red = node.red;
            spliced.left.parent = spliced;
            if (spliced.right != null) {
                spliced.right.parent = spliced;
            }
            replace(node, spliced);
        }
        if (lostBlack) {
            restoreBlack(child, parent);
        }
    }

    /** Paths through {@code node}, which may be null, are one black node short. */
    private void restoreBlack(Node<K, V> node, Node<K, V> parent) {
        while (parent != null && (node == null || !node.red)) {
            boolean onLeft = node == parent.left;
            Node<K, V> sibling = onLeft ? parent.right : parent.left;
            if (sibling.red) {
                sibling.red = false;
                parent.red = true;
                lift(sibling);
                continue;
            }
            Node<K, V> near = onLeft ? sibling.left : sibling.right;
            Node<K, V> far = onLeft ? sibling.right : sibling.left;
            if (far == null || !far.red) {
                if (near == null || !near.red) {
                    sibling.red = true;
                    node = parent;
                    parent = node.parent;
                    continue;
                }
                lift(near);
                far = sibling;
                sibling = near;
            }
            sibling.red = parent.red;
            parent.red = false;
            far.red = false;
            lift(sibling);
            return;
        }
        if (node != null) {
            node.red = false;
        }
    }

    /** Rotates a node above its parent. */
    private void lift(Node<K, V> node) {
        Node<K, V> parent = node.parent;
        Node<K, V> moved;
        if (node == parent.left) {
            moved = node.right;
            parent.left = moved;
            node.right = parent;
        } else {
            moved = node.left;
            parent.right = moved;
            node.left = parent;
        }
        if (moved != null) {
            moved.parent = parent;
        }
        replace(parent, node);
        parent.parent = node;
    }

    private void replace(Node<K, V> old, Node<K, V> node) {
        Node<K, V> parent = old.parent;
        if (parent == null) {
            root = node;
        } else if (parent.left == old) {
            parent.left = node;
        } else {
            parent.right = node;
        }
        if (node != null) {
            node.parent = parent;
        }
    }
}
