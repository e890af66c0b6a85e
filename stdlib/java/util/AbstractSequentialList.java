package java.util;

import brvm.util.Elements;

/** A list built on its list iterator. */
public abstract class AbstractSequentialList<E> extends AbstractList<E> {
    protected AbstractSequentialList() {}

    public abstract ListIterator<E> listIterator(int index);

    public Iterator<E> iterator() {
        return listIterator();
    }

    private ListIterator<E> before(int index) {
        ListIterator<E> it = listIterator(index);
        if (!it.hasNext()) {
            throw new IndexOutOfBoundsException("Index: " + index);
        }
        return it;
    }

    public E get(int index) {
        return before(index).next();
    }

    public E set(int index, E element) {
        ListIterator<E> it = before(index);
        E old = it.next();
        it.set(element);
        return old;
    }

    public void add(int index, E element) {
        listIterator(index).add(element);
    }

    public E remove(int index) {
        return Elements.take(before(index));
    }

    public boolean addAll(int index, Collection<? extends E> c) {
        ListIterator<E> it = listIterator(index);
        for (E e : c) {
            it.add(e);
        }
        return it.nextIndex() != index;
    }
}
