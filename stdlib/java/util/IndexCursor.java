package java.util;

/** A fail-fast list iterator that reaches elements by index. */
class IndexCursor<E> implements ListIterator<E> {
    final AbstractList<E> list;
    int position;
    /** The index that {@code set} and {@code remove} act on, or -1. */
    int current = -1;
    int version;

    IndexCursor(AbstractList<E> list, int position) {
        this.list = list;
        this.position = position;
        this.version = list.modCount;
    }

    public boolean hasNext() {
        return position != list.size();
    }

    public boolean hasPrevious() {
        return position != 0;
    }

    public int nextIndex() {
        return position;
    }

    public int previousIndex() {
        return position - 1;
    }

    public E next() {
        E e = visit(position);
        position++;
        return e;
    }

    public E previous() {
        E e = visit(position - 1);
        position--;
        return e;
    }

    private E visit(int index) {
        if (list.modCount != version) {
            throw new ConcurrentModificationException();
        }
        try {
            E e = list.get(index);
            current = index;
            return e;
        } catch (IndexOutOfBoundsException pastTheEnd) {
            throw new NoSuchElementException();
        }
    }

    public void remove() {
        checkCurrent();
        list.remove(current);
        position = current;
        current = -1;
        version = list.modCount;
    }

    public void set(E e) {
        checkCurrent();
        list.set(current, e);
        version = list.modCount;
    }

    public void add(E e) {
        if (list.modCount != version) {
            throw new ConcurrentModificationException();
        }
        list.add(position, e);
        position++;
        current = -1;
        version = list.modCount;
    }

    private void checkCurrent() {
        if (current < 0) {
            throw new IllegalStateException();
        }
        if (list.modCount != version) {
            throw new ConcurrentModificationException();
        }
    }
}
