package java.util;

import brvm.util.Elements;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A list seen from its other end. */
class ReversedList<E> extends AbstractList<E> {
    private final List<E> base;

    private ReversedList(List<E> base) {
        this.base = base;
    }

    static <E> List<E> of(List<E> base) {
        return base instanceof RandomAccess ? new Indexed<E>(base) : new ReversedList<E>(base);
    }

    private static final class Indexed<E> extends ReversedList<E> implements RandomAccess {
        Indexed(List<E> base) {
            super(base);
        }
    }

    private int element(int index) {
        return base.size() - 1 - Objects.checkIndex(index, base.size());
    }

    private int position(int index) {
        int size = base.size();
        if (index < 0 || index > size) {
            throw Elements.badIndex(index, size);
        }
        return size - index;
    }

    public int size() {
        return base.size();
    }

    public E get(int index) {
        return base.get(element(index));
    }

    public E set(int index, E e) {
        return base.set(element(index), e);
    }

    public void add(int index, E e) {
        base.add(position(index), e);
    }

    public E remove(int index) {
        return base.remove(element(index));
    }

    public void clear() {
        base.clear();
    }

    public boolean addAll(Collection<? extends E> c) {
        return addAll(size(), c);
    }

    public boolean addAll(int index, Collection<? extends E> c) {
        return base.addAll(position(index), new ArrayList<E>(c).reversed());
    }

    public boolean removeIf(Predicate<? super E> filter) {
        return base.removeIf(filter);
    }

    public void replaceAll(UnaryOperator<E> operator) {
        base.replaceAll(operator);
    }

    public void sort(Comparator<? super E> c) {
        base.sort(Collections.reverseOrder(c));
    }

    public Iterator<E> iterator() {
        return listIterator(0);
    }

    public ListIterator<E> listIterator(int index) {
        return new Cursor<E>(base, base.listIterator(position(index)));
    }

    public List<E> subList(int from, int to) {
        int size = size();
        Objects.checkFromToIndex(from, to, size);
        return of(base.subList(size - to, size - from));
    }

    public List<E> reversed() {
        return base;
    }

    static final class Cursor<E> implements ListIterator<E> {
        private final List<E> base;
        private final ListIterator<E> it;

        Cursor(List<E> base, ListIterator<E> it) {
            this.base = base;
            this.it = it;
        }

        public boolean hasNext() {
            return it.hasPrevious();
        }

        public boolean hasPrevious() {
            return it.hasNext();
        }

        public E next() {
            return it.previous();
        }

        public E previous() {
            return it.next();
        }

        public int nextIndex() {
            return base.size() - it.nextIndex();
        }

        public int previousIndex() {
            return nextIndex() - 1;
        }

        public void remove() {
            it.remove();
        }

        public void set(E e) {
            it.set(e);
        }

        public void add(E e) {
            it.add(e);
            it.previous();
        }
    }
}
