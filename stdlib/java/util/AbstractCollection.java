package java.util;

import brvm.util.Elements;

/** A collection built on its iterator and size. */
public abstract class AbstractCollection<E> implements Collection<E> {
    protected AbstractCollection() {}

    public abstract Iterator<E> iterator();
    public abstract int size();

    public boolean isEmpty() {
        return size() == 0;
    }

    public boolean contains(Object o) {
        for (Object e : this) {
            if (o == null ? e == null : o.equals(e)) {
                return true;
            }
        }
        return false;
    }

    public Object[] toArray() {
        return elements();
    }

    public <T> T[] toArray(T[] a) {
        Object[] elements = elements();
        return Elements.into(a, elements, elements.length);
    }

    /** Trusts the iterator over {@code size()}, which is only a hint. */
    private Object[] elements() {
        Object[] elements = new Object[size()];
        int count = 0;
        for (Object e : this) {
            if (count == elements.length) {
                elements = Elements.resize(elements, 2 * count + 1);
            }
            elements[count++] = e;
        }
        return count == elements.length ? elements : Elements.resize(elements, count);
    }

    public boolean add(E e) {
        throw new UnsupportedOperationException();
    }

    public boolean remove(Object o) {
        return Elements.removeFirstEqual(iterator(), o);
    }

    public boolean containsAll(Collection<?> c) {
        for (Object e : c) {
            if (!contains(e)) {
                return false;
            }
        }
        return true;
    }

    public boolean addAll(Collection<? extends E> c) {
        boolean changed = false;
        for (E e : c) {
            changed |= add(e);
        }
        return changed;
    }

    public boolean removeAll(Collection<?> c) {
        return Elements.removeWhere(this, c, true);
    }

    public boolean retainAll(Collection<?> c) {
        return Elements.removeWhere(this, c, false);
    }

    public void clear() {
        for (Iterator<E> it = iterator(); it.hasNext();) {
            Elements.take(it);
        }
    }

    public String toString() {
        StringBuilder text = new StringBuilder("[");
        String separator = "";
        for (Object e : this) {
            text.append(separator).append(e == this ? "(this Collection)" : e);
            separator = ", ";
        }
        return text.append(']').toString();
    }
}
