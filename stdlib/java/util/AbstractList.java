package java.util;

import brvm.util.Elements;

/** A list built on access by index. */
public abstract class AbstractList<E> extends AbstractCollection<E> implements List<E> {
    protected transient int modCount;

    protected AbstractList() {}

    public abstract E get(int index);

    public boolean add(E e) {
        add(size(), e);
        return true;
    }

    public E set(int index, E element) {
        throw new UnsupportedOperationException();
    }

    public void add(int index, E element) {
        throw new UnsupportedOperationException();
    }

    public E remove(int index) {
        throw new UnsupportedOperationException();
    }

    public int indexOf(Object o) {
        for (ListIterator<E> it = listIterator(); it.hasNext();) {
            if (Objects.equals(o, it.next())) {
                return it.previousIndex();
            }
        }
        return -1;
    }

    public int lastIndexOf(Object o) {
        for (ListIterator<E> it = listIterator(size()); it.hasPrevious();) {
            if (Objects.equals(o, it.previous())) {
                return it.nextIndex();
            }
        }
        return -1;
    }

    public void clear() {
        removeRange(0, size());
    }

    public boolean addAll(int index, Collection<? extends E> c) {
        checkPosition(index);
        int at = index;
        for (E e : c) {
            add(at++, e);
        }
        return at != index;
    }

    public Iterator<E> iterator() {
        return new IndexCursor<E>(this, 0);
    }

    public ListIterator<E> listIterator() {
        return listIterator(0);
    }

    public ListIterator<E> listIterator(int index) {
        checkPosition(index);
        return new IndexCursor<E>(this, index);
    }

    public List<E> subList(int fromIndex, int toIndex) {
        Elements.checkSubList(fromIndex, toIndex, size());
        return SubList.of(this, fromIndex, toIndex);
    }

    public boolean equals(Object o) {
        if (o == this) {
            return true;
        }
        if (!(o instanceof List<?> other)) {
            return false;
        }
        Iterator<?> theirs = other.iterator();
        for (Object e : this) {
            if (!theirs.hasNext()) {
                return false;
            }
            Object their = theirs.next();
            if (e == null ? their != null : !e.equals(their)) {
                return false;
            }
        }
        return !theirs.hasNext();
    }

    public int hashCode() {
        int hash = 1;
        for (Object e : this) {
            hash = 31 * hash + (e == null ? 0 : e.hashCode());
        }
        return hash;
    }

    protected void removeRange(int fromIndex, int toIndex) {
        ListIterator<E> it = listIterator(fromIndex);
        for (int i = fromIndex; i < toIndex; i++) {
            Elements.take(it);
        }
    }

    private void checkPosition(int index) {
        if (index < 0 || index > size()) {
            throw Elements.badIndex(index, size());
        }
    }
}
