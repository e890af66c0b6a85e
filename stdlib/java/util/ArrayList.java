package java.util;

import brvm.util.ArraySpliterator;
import brvm.util.Elements;
import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A list in an array that grows. */
public class ArrayList<E> extends AbstractList<E> implements List<E>, RandomAccess, Cloneable, Serializable {
    private static final Object[] NONE = {};
    /** Slots from {@code size} on are null. */
    private Object[] elements;
    private int size;

    public ArrayList() {
        elements = NONE;
    }

    public ArrayList(int capacity) {
        if (capacity < 0) {
            throw new IllegalArgumentException("Illegal Capacity: " + capacity);
        }
        elements = new Object[capacity];
    }

    public ArrayList(Collection<? extends E> c) {
        Object[] given = c.toArray();
        elements = c.getClass() == ArrayList.class ? given : Elements.copy(given);
        size = given.length;
    }

    private void grow(int needed) {
        int length = size < 4 ? 8 : size < 4096 ? 2 * size : size + (size >> 1);
        Object[] larger = new Object[length < needed ? needed : length];
        if (size != 0) {
            System.arraycopy(elements, 0, larger, 0, size);
        }
        elements = larger;
    }

    private IndexOutOfBoundsException noElement(int index) {
        return new IndexOutOfBoundsException(Elements.outOfBounds(index, size));
    }

    public void trimToSize() {
        modCount++;
        elements = Elements.resize(elements, size);
    }

    public void ensureCapacity(int capacity) {
        if (capacity > elements.length) {
            modCount++;
            grow(capacity);
        }
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public boolean contains(Object o) {
        return indexOf(o) >= 0;
    }

    public int indexOf(Object o) {
        return Elements.indexOf(o, elements, 0, size);
    }

    public int lastIndexOf(Object o) {
        return Elements.lastIndexOf(o, elements, size);
    }

    public Object clone() {
        try {
            ArrayList<?> copy = (ArrayList<?>) super.clone();
            copy.elements = Elements.resize(elements, size);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw Elements.notCloneable(e);
        }
    }

    public Object[] toArray() {
        return Elements.resize(elements, size);
    }

    public <T> T[] toArray(T[] a) {
        return Elements.into(a, elements, size);
    }

    public E get(int index) {
        if (index < 0 || index >= size) {
            throw noElement(index);
        }
        return (E) elements[index];
    }

    public E getFirst() {
        if (size == 0) {
            throw new NoSuchElementException();
        }
        return (E) elements[0];
    }

    public E getLast() {
        if (size == 0) {
            throw new NoSuchElementException();
        }
        return (E) elements[size - 1];
    }

    public E set(int index, E element) {
        if (index < 0 || index >= size) {
            throw noElement(index);
        }
        Object old = elements[index];
        elements[index] = element;
        return (E) old;
    }

    public boolean add(E e) {
        int end = size;
        if (end == elements.length) {
            grow(end + 1);
        }
        elements[end] = e;
        size = end + 1;
        modCount++;
        return true;
    }

    public void add(int index, E element) {
        open(index, 1);
        elements[index] = element;
    }

    public void addFirst(E e) {
        add(0, e);
    }

    public void addLast(E e) {
        add(e);
    }

    /** Makes a gap of {@code count} slots at {@code index}. */
    private void open(int index, int count) {
        if (index < 0 || index > size) {
            throw Elements.badIndex(index, size);
        }
        if (size + count > elements.length) {
            grow(size + count);
        }
        if (index < size) {
            System.arraycopy(elements, index, elements, index + count, size - index);
        }
        size += count;
        modCount++;
    }

    private E cut(int index) {
        Object[] all = elements;
        Object old = all[index];
        int last = --size;
        if (index < last) {
            System.arraycopy(all, index + 1, all, index, last - index);
        }
        all[last] = null;
        modCount++;
        return (E) old;
    }

    public E remove(int index) {
        if (index < 0 || index >= size) {
            throw noElement(index);
        }
        return cut(index);
    }

    public E removeFirst() {
        if (size == 0) {
            throw new NoSuchElementException();
        }
        return cut(0);
    }

    public E removeLast() {
        if (size == 0) {
            throw new NoSuchElementException();
        }
        return cut(size - 1);
    }

    public boolean remove(Object o) {
        int index = Elements.indexOf(o, elements, 0, size);
        if (index < 0) {
            return false;
        }
        cut(index);
        return true;
    }

    private void truncate(int newSize) {
        Object[] all = elements;
        for (int i = size - 1; i >= newSize; i--) {
            all[i] = null;
        }
        size = newSize;
        modCount++;
    }

    public void clear() {
        truncate(0);
    }

    public boolean addAll(Collection<? extends E> c) {
        return insert(size, c.toArray());
    }

    public boolean addAll(int index, Collection<? extends E> c) {
        return insert(index, c.toArray());
    }

    private boolean insert(int index, Object[] added) {
        open(index, added.length);
        System.arraycopy(added, 0, elements, index, added.length);
        return added.length != 0;
    }

    protected void removeRange(int fromIndex, int toIndex) {
        if (fromIndex > toIndex) {
            throw new IndexOutOfBoundsException("From Index: " + fromIndex + " > To Index: " + toIndex);
        }
        System.arraycopy(elements, toIndex, elements, fromIndex, size - toIndex);
        truncate(size - (toIndex - fromIndex));
    }

    public boolean removeAll(Collection<?> c) {
        return removeWhere(Objects.requireNonNull(c), true);
    }

    public boolean retainAll(Collection<?> c) {
        return removeWhere(Objects.requireNonNull(c), false);
    }

    private boolean removeWhere(Collection<?> c, boolean member) {
        return removeMatches(e -> c.contains(e) == member);
    }

    public boolean removeIf(Predicate<? super E> filter) {
        return removeMatches(Objects.requireNonNull(filter));
    }

    /** The filter sees the list unchanged, as it may read it. */
    private boolean removeMatches(Predicate<? super E> filter) {
        int version = modCount;
        Object[] all = elements;
        int end = size;
        Object[] kept = new Object[end];
        int count = 0;
        for (int i = 0; i < end; i++) {
            Object e = all[i];
            if (!filter.test((E) e)) {
                kept[count++] = e;
            }
        }
        checkUnchanged(version);
        if (count == end) {
            return false;
        }
        elements = kept;
        size = count;
        modCount++;
        return true;
    }

    private void checkUnchanged(int version) {
        if (modCount != version) {
            throw new ConcurrentModificationException();
        }
    }

    public void forEach(Consumer<? super E> action) {
        Objects.requireNonNull(action);
        int version = modCount;
        for (int i = 0; i < size && modCount == version; i++) {
            action.accept((E) elements[i]);
        }
        checkUnchanged(version);
    }

    public void replaceAll(UnaryOperator<E> operator) {
        Objects.requireNonNull(operator);
        int version = modCount;
        for (int i = 0; i < size && modCount == version; i++) {
            elements[i] = operator.apply((E) elements[i]);
        }
        checkUnchanged(version);
        modCount++;
    }

    public void sort(Comparator<? super E> c) {
        int version = modCount;
        ObjectSort.sort(elements, 0, size, c);
        checkUnchanged(version);
        modCount++;
    }

    public boolean equals(Object o) {
        if (o == null || o.getClass() != ArrayList.class) {
            return super.equals(o);
        }
        ArrayList<?> other = (ArrayList<?>) o;
        if (other.size != size) {
            return false;
        }
        for (int i = 0; i < size; i++) {
            Object a = elements[i];
            Object b = other.elements[i];
            if (a != b && (a == null || !a.equals(b))) {
                return false;
            }
        }
        return true;
    }

    public int hashCode() {
        int hash = 1;
        for (int i = 0; i < size; i++) {
            Object e = elements[i];
            hash = 31 * hash + (e == null ? 0 : e.hashCode());
        }
        return hash;
    }

    public Iterator<E> iterator() {
        return new Walk<E>(this);
    }

    public Spliterator<E> spliterator() {
        return new ArraySpliterator<E>(null, 0, 0, Spliterator.ORDERED) {
            private int version;
            protected void bind() {
                array = elements;
                end = size;
                version = modCount;
            }
            public void checkSource() {
                checkUnchanged(version);
            }
        };
    }

    /** The iterator behind most for-each loops, so it has no superclass and makes no calls. */
    private static final class Walk<E> implements Iterator<E> {
        private final ArrayList<E> list;
        private int position;
        private int version;
        /** Where the walk stood after the last removal: there is nothing to remove until it moves on. */
        private int removedAt;

        Walk(ArrayList<E> list) {
            this.list = list;
            this.version = list.modCount;
        }

        public boolean hasNext() {
            return position != list.size;
        }

        public E next() {
            ArrayList<E> source = list;
            if (source.modCount != version) {
                throw new ConcurrentModificationException();
            }
            int index = position;
            if (index >= source.size) {
                throw new NoSuchElementException();
            }
            position = index + 1;
            return (E) source.elements[index];
        }

        public void remove() {
            if (position == removedAt) {
                throw new IllegalStateException();
            }
            list.checkUnchanged(version);
            list.remove(--position);
            removedAt = position;
            version = list.modCount;
        }
    }
}
