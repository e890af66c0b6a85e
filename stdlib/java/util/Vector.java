package java.util;

import brvm.util.Elements;
import java.io.Serializable;

/** The older list in an array, with a visible capacity. */
public class Vector<E> extends AbstractList<E> implements List<E>, RandomAccess, Cloneable, Serializable {
    protected Object[] elementData;
    protected int elementCount;
    protected int capacityIncrement;

    public Vector() {
        elementData = new Object[10];
    }

    public Vector(int capacity) {
        this(capacity, 0);
    }

    public Vector(int capacity, int capacityIncrement) {
        if (capacity < 0) {
            throw new IllegalArgumentException("Illegal Capacity: " + capacity);
        }
        this.elementData = new Object[capacity];
        this.capacityIncrement = capacityIncrement;
    }

    public Vector(Collection<? extends E> c) {
        elementData = Elements.copy(c.toArray());
        elementCount = elementData.length;
    }

    private void reserve(int needed) {
        int length = elementData.length;
        if (needed > length) {
            elementData = Elements.resize(
                    elementData, Math.max(needed, length + (capacityIncrement > 0 ? capacityIncrement : length)));
        }
    }

    private void open(int index, int count) {
        reserve(elementCount + count);
        System.arraycopy(elementData, index, elementData, index + count, elementCount - index);
        elementCount += count;
        modCount++;
    }

    private void checkElement(int index) {
        if (index >= elementCount) {
            throw new ArrayIndexOutOfBoundsException(index + " >= " + elementCount);
        }
    }

    public void copyInto(Object[] array) {
        System.arraycopy(elementData, 0, array, 0, elementCount);
    }

    public void trimToSize() {
        modCount++;
        elementData = Elements.resize(elementData, elementCount);
    }

    public void ensureCapacity(int capacity) {
        if (capacity > 0) {
            modCount++;
            reserve(capacity);
        }
    }

    public void setSize(int size) {
        modCount++;
        reserve(size);
        for (int i = size; i < elementCount; i++) {
            elementData[i] = null;
        }
        elementCount = size;
    }

    public int capacity() {
        return elementData.length;
    }

    public int size() {
        return elementCount;
    }

    public boolean isEmpty() {
        return elementCount == 0;
    }

    public Enumeration<E> elements() {
        return new Enumeration<E>() {
            private int position;
            public boolean hasMoreElements() {
                return position < elementCount;
            }
            public E nextElement() {
                if (position >= elementCount) {
                    throw new NoSuchElementException("Vector Enumeration");
                }
                return (E) elementData[position++];
            }
        };
    }

    public boolean contains(Object o) {
        return indexOf(o, 0) >= 0;
    }

    public int indexOf(Object o) {
        return indexOf(o, 0);
    }

    public int indexOf(Object o, int index) {
        return Elements.indexOf(o, elementData, index, elementCount);
    }

    public int lastIndexOf(Object o) {
        return lastIndexOf(o, elementCount - 1);
    }

    public int lastIndexOf(Object o, int index) {
        if (index >= elementCount) {
            throw new IndexOutOfBoundsException(index + " >= " + elementCount);
        }
        return Elements.lastIndexOf(o, elementData, index + 1);
    }

    public E elementAt(int index) {
        if (index >= elementCount) {
            checkElement(index);
        }
        return (E) elementData[index];
    }

    public E firstElement() {
        if (elementCount == 0) {
            throw new NoSuchElementException();
        }
        return (E) elementData[0];
    }

    public E lastElement() {
        if (elementCount == 0) {
            throw new NoSuchElementException();
        }
        return (E) elementData[elementCount - 1];
    }

    public void setElementAt(E e, int index) {
        checkElement(index);
        elementData[index] = e;
    }

    public void removeElementAt(int index) {
        checkElement(index);
        if (index < 0) {
            throw new ArrayIndexOutOfBoundsException(index);
        }
        cut(index, index + 1);
    }

    public void insertElementAt(E e, int index) {
        if (index > elementCount) {
            throw new ArrayIndexOutOfBoundsException(index + " > " + elementCount);
        }
        open(index, 1);
        elementData[index] = e;
    }

    public void addElement(E e) {
        if (elementCount == elementData.length) {
            reserve(elementCount + 1);
        }
        elementData[elementCount++] = e;
        modCount++;
    }

    public boolean removeElement(Object o) {
        modCount++;
        int index = indexOf(o);
        if (index >= 0) {
            removeElementAt(index);
        }
        return index >= 0;
    }

    public void removeAllElements() {
        cut(0, elementCount);
    }

    public Object clone() {
        try {
            Vector<?> copy = (Vector<?>) super.clone();
            copy.elementData = Elements.resize(elementData, elementCount);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw Elements.notCloneable(e);
        }
    }

    public Object[] toArray() {
        return Elements.resize(elementData, elementCount);
    }

    public <T> T[] toArray(T[] a) {
        return Elements.into(a, elementData, elementCount);
    }

    public E get(int index) {
        if (index >= elementCount) {
            throw new ArrayIndexOutOfBoundsException(index);
        }
        return (E) elementData[index];
    }

    public E set(int index, E element) {
        if (index >= elementCount) {
            throw new ArrayIndexOutOfBoundsException(index);
        }
        Object old = elementData[index];
        elementData[index] = element;
        return (E) old;
    }

    public boolean add(E e) {
        if (elementCount == elementData.length) {
            reserve(elementCount + 1);
        }
        elementData[elementCount++] = e;
        modCount++;
        return true;
    }

    public boolean remove(Object o) {
        return removeElement(o);
    }

    public void add(int index, E element) {
        insertElementAt(element, index);
    }

    public E remove(int index) {
        if (index >= elementCount) {
            throw new ArrayIndexOutOfBoundsException(index);
        }
        Object old = elementData[index];
        cut(index, index + 1);
        return (E) old;
    }

    public void clear() {
        removeAllElements();
    }

    public boolean addAll(Collection<? extends E> c) {
        return addAll(elementCount, c);
    }

    public boolean addAll(int index, Collection<? extends E> c) {
        if (index < 0 || index > elementCount) {
            throw new ArrayIndexOutOfBoundsException(index);
        }
        Object[] added = c.toArray();
        open(index, added.length);
        System.arraycopy(added, 0, elementData, index, added.length);
        return added.length != 0;
    }

    protected void removeRange(int fromIndex, int toIndex) {
        cut(fromIndex, toIndex);
    }

    private void cut(int from, int to) {
        if (to < elementCount) {
            System.arraycopy(elementData, to, elementData, from, elementCount - to);
        }
        for (int i = from; i < to; i++) {
            elementData[--elementCount] = null;
        }
        modCount++;
    }

    public void sort(Comparator<? super E> c) {
        ObjectSort.sort(elementData, 0, elementCount, c);
        modCount++;
    }

    public ListIterator<E> listIterator(int index) {
        if (index < 0 || index > elementCount) {
            throw new IndexOutOfBoundsException("Index: " + index);
        }
        return new IndexCursor<E>(this, index);
    }
}
