package java.util;

import brvm.util.Elements;

/** A set built on its iterator and size. */
public abstract class AbstractSet<E> extends AbstractCollection<E> implements Set<E> {
    protected AbstractSet() {}

    public boolean equals(Object o) {
        if (o == this) {
            return true;
        }
        if (!(o instanceof Set<?> other) || other.size() != size()) {
            return false;
        }
        try {
            return containsAll(other);
        } catch (ClassCastException | NullPointerException refusedElement) {
            return false;
        }
    }

    public int hashCode() {
        int hash = 0;
        for (Object e : this) {
            if (e != null) {
                hash += e.hashCode();
            }
        }
        return hash;
    }

    public boolean removeAll(Collection<?> c) {
        Objects.requireNonNull(c);
        if (size() <= c.size()) {
            return Elements.removeWhere(this, c, true);
        }
        boolean changed = false;
        for (Object e : c) {
            changed |= remove(e);
        }
        return changed;
    }
}
