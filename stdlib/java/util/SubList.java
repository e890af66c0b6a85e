package java.util;

import brvm.util.Elements;

/** A window on a list, which fails once the list has changed size by another route. */
class SubList<E> extends AbstractList<E> {
    private final AbstractList<E> parent;
    private final AbstractList<E> root;
    private final int offset;
    private int size;

    private SubList(AbstractList<E> parent, int from, int to) {
        this.parent = parent;
        this.root = parent instanceof SubList<E> window ? window.root : parent;
        this.offset = from;
        this.size = to - from;
        this.modCount = root.modCount;
    }

    static <E> List<E> of(AbstractList<E> parent, int from, int to) {
        return parent instanceof RandomAccess ? new Indexed<E>(parent, from, to) : new SubList<E>(parent, from, to);
    }

    private static final class Indexed<E> extends SubList<E> implements RandomAccess {
        Indexed(AbstractList<E> parent, int from, int to) {
            super(parent, from, to);
        }
    }

    public int size() {
        if (root.modCount != modCount) {
            throw new ConcurrentModificationException();
        }
        return size;
    }

    private int element(int index) {
        if (index < 0 || index >= size) {
            throw new IndexOutOfBoundsException(Elements.outOfBounds(index, size));
        }
        if (root.modCount != modCount) {
            throw new ConcurrentModificationException();
        }
        return offset + index;
    }

    private int position(int index) {
        if (index < 0 || index > size()) {
            throw Elements.badIndex(index, size);
        }
        return offset + index;
    }

    private void resized(int change) {
        size += change;
        modCount = root.modCount;
    }

    public E get(int index) {
        return parent.get(element(index));
    }

    public E set(int index, E e) {
        return parent.set(element(index), e);
    }

    public void add(int index, E e) {
        parent.add(position(index), e);
        resized(1);
    }

    public E remove(int index) {
        E e = parent.remove(element(index));
        resized(-1);
        return e;
    }

    protected void removeRange(int from, int to) {
        parent.removeRange(position(from), position(to));
        resized(from - to);
    }

    public boolean addAll(Collection<? extends E> c) {
        return addAll(size, c);
    }

    public boolean addAll(int index, Collection<? extends E> c) {
        int at = position(index);
        int count = c.size();
        if (count == 0) {
            return false;
        }
        parent.addAll(at, c);
        resized(count);
        return true;
    }

    public Iterator<E> iterator() {
        return listIterator(0);
    }

    public ListIterator<E> listIterator(int index) {
        ListIterator<E> it = parent.listIterator(position(index));
        return new ListIterator<E>() {
            public boolean hasNext() {
                return it.nextIndex() - offset < size;
            }
            public boolean hasPrevious() {
                return it.nextIndex() > offset;
            }
            public E next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return it.next();
            }
            public E previous() {
                if (!hasPrevious()) {
                    throw new NoSuchElementException();
                }
                return it.previous();
            }
            public int nextIndex() {
                return it.nextIndex() - offset;
            }
            public int previousIndex() {
                return it.previousIndex() - offset;
            }
            public void remove() {
                it.remove();
                resized(-1);
            }
            public void set(E e) {
                it.set(e);
            }
            public void add(E e) {
                it.add(e);
                resized(1);
            }
        };
    }
}
