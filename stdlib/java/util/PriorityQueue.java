package java.util;

import brvm.util.Elements;
import java.io.Serializable;
import java.util.function.Predicate;

/** A binary min-heap in an array. */
public class PriorityQueue<E> extends AbstractQueue<E> implements Serializable {
    private final Comparator<? super E> comparator;
    private Object[] heap;
    private int size;
    private int modCount;

    public PriorityQueue() {
        this(11, null);
    }

    public PriorityQueue(int capacity) {
        this(capacity, null);
    }

    public PriorityQueue(Comparator<? super E> comparator) {
        this(11, comparator);
    }

    public PriorityQueue(int capacity, Comparator<? super E> comparator) {
        if (capacity < 1) {
            throw new IllegalArgumentException();
        }
        this.heap = new Object[capacity];
        this.comparator = comparator;
    }

    public PriorityQueue(Collection<? extends E> c) {
this.comparator = (Comparator<? super E>) (c instanceof SortedSet<?> set ? set.comparator() : c instanceof PriorityQueue<?> queue ? queue.comparator() : null);
Object[] given = c.toArray();
for (Object e : given) {
    Objects.requireNonNull(e);
}
rebuild(given);
    }

    public PriorityQueue(PriorityQueue<? extends E> c) { this((Collection<? extends E>) c);
    }

    public PriorityQueue(SortedSet<? extends E> c) { this((Collection<? extends E>) c);
    }

    private void rebuild(Object[] elements) {
        size = elements.length;
        heap = Elements.resize(elements, size + 1);
        for (int i = size / 2 - 1; i >= 0; i--) {
            sink(i, heap[i]);
        }
    }

    /** Places {@code e} at or above a hole, and gives its index. */
    private int rise(int hole, Object e) {
        Object[] slots = heap;
        Comparator<Object> order = (Comparator<Object>) comparator;
        Comparable<Object> natural = order == null ? (Comparable<Object>) e : null;
        while (hole > 0) {
            int up = (hole - 1) >> 1;
            Object parent = slots[up];
            if ((order == null ? natural.compareTo(parent) : order.compare(e, parent)) >= 0) {
                break;
            }
            slots[hole] = parent;
            hole = up;
        }
        slots[hole] = e;
        return hole;
    }

    /** Places {@code e} at or below a hole, and gives its index. */
    private int sink(int hole, Object e) {
        Object[] slots = heap;
        Comparator<Object> order = (Comparator<Object>) comparator;
        Comparable<Object> natural = order == null ? (Comparable<Object>) e : null;
        int end = size;
        for (int down = 2 * hole + 1; down < end; down = 2 * hole + 1) {
            Object child = slots[down];
            if (down + 1 < end) {
                Object right = slots[down + 1];
                if ((order == null ? ((Comparable<Object>) child).compareTo(right) : order.compare(child, right)) > 0) {
                    child = right;
                    down++;
                }
            }
            if ((order == null ? natural.compareTo(child) : order.compare(e, child)) <= 0) {
                break;
            }
            slots[hole] = child;
            hole = down;
        }
        slots[hole] = e;
        return hole;
    }

    public boolean add(E e) {
        return offer(e);
    }

    public boolean offer(E e) {
        if (e == null) {
            throw new NullPointerException();
        }
        modCount++;
        if (size == heap.length) {
            heap = Elements.resize(heap, 2 * size);
        }
        rise(size, e);
        size++;
        return true;
    }

    public E peek() {
        return (E) heap[0];
    }

    public E poll() {
        Object top = heap[0];
        if (top != null) {
            modCount++;
            Object last = heap[--size];
            heap[size] = null;
            if (size > 0) {
                sink(0, last);
            }
        }
        return (E) top;
    }

    /** Fills the slot with the last element, and gives that element if it came to rest before the slot. */
    private E removeAt(int index) {
        modCount++;
        Object last = heap[--size];
        heap[size] = null;
        return index < size && sink(index, last) == index && rise(index, last) < index ? (E) last : null;
    }

    public boolean remove(Object o) {
        int index = Elements.indexOf(o, heap, 0, size);
        if (index >= 0) {
            removeAt(index);
        }
        return index >= 0;
    }

    public boolean contains(Object o) {
        return Elements.indexOf(o, heap, 0, size) >= 0;
    }

    public boolean removeIf(Predicate<? super E> filter) {
        ArrayList<E> kept = new ArrayList<E>(this);
        if (!kept.removeIf(filter)) {
            return false;
        }
        modCount++;
        rebuild(kept.toArray());
        return true;
    }

    public boolean removeAll(Collection<?> c) {
        Objects.requireNonNull(c);
        return removeIf(e -> c.contains(e));
    }

    public boolean retainAll(Collection<?> c) {
        Objects.requireNonNull(c);
        return removeIf(e -> !c.contains(e));
    }

    public Object[] toArray() {
        return Elements.resize(heap, size);
    }

    public int size() {
        return size;
    }

    public void clear() {
        modCount++;
        while (size > 0) {
            heap[--size] = null;
        }
    }

    public Comparator<? super E> comparator() {
        return comparator;
    }

    public Iterator<E> iterator() {
        return new Walk();
    }

    private final class Walk implements Iterator<E> {
        private int position;
        private int version = modCount;
        private E current;
        private boolean inArray;
        /** Elements that a removal moved behind the walk; they are visited last. */
        private LinkedList<E> missed;

        public boolean hasNext() {
            return position < size || missed != null && !missed.isEmpty();
        }

        public E next() {
            if (version != modCount) {
                throw new ConcurrentModificationException();
            }
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            inArray = position < size;
            current = inArray ? (E) heap[position++] : missed.poll();
            return current;
        }

        public void remove() {
            if (version != modCount) {
                throw new ConcurrentModificationException();
            }
            if (current == null) {
                throw new IllegalStateException();
            }
            if (inArray) {
                E moved = removeAt(position - 1);
                if (moved == null) {
                    position--;
                } else {
                    if (missed == null) {
                        missed = new LinkedList<E>();
                    }
                    missed.add(moved);
                }
            } else {
                int index = 0;
                while (heap[index] != current) {
                    index++;
                }
                removeAt(index);
            }
            current = null;
            version = modCount;
        }
    }
}
