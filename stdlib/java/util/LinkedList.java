package java.util;

import brvm.util.Elements;
import java.io.Serializable;

/** A list in a ring of links around a sentinel. */
public class LinkedList<E> extends AbstractSequentialList<E> implements List<E>, Deque<E>, Cloneable, Serializable {
    private static final class Link<E> {
        E item;
        Link<E> previous;
        Link<E> next;
    }

    /** Holds no item, so the ends of an empty list read as null. */
    private Link<E> ends;
    private int size;

    public LinkedList() {
        reset();
    }

    public LinkedList(Collection<? extends E> c) {
        reset();
        addAll(c);
    }

    private void reset() {
        Link<E> sentinel = new Link<E>();
        sentinel.next = sentinel;
        sentinel.previous = sentinel;
        ends = sentinel;
        size = 0;
    }

    private void insertBefore(Link<E> next, E item) {
        Link<E> link = new Link<E>();
        Link<E> previous = next.previous;
        link.item = item;
        link.next = next;
        link.previous = previous;
        previous.next = link;
        next.previous = link;
        size++;
        modCount++;
    }

    private E unlink(Link<E> link) {
        link.previous.next = link.next;
        link.next.previous = link.previous;
        size--;
        modCount++;
        return link.item;
    }

    /** The link at a position from 0 to {@code limit}; position {@code size} is the sentinel. */
    private Link<E> link(int index, int limit) {
        if (index < 0 || index > limit) {
            throw Elements.badIndex(index, size);
        }
        Link<E> link = ends;
        if (index < size >> 1) {
            for (int i = index; i >= 0; i--) {
                link = link.next;
            }
        } else {
            for (int i = size; i > index; i--) {
                link = link.previous;
            }
        }
        return link;
    }

    public int size() {
        return size;
    }

    public boolean contains(Object o) {
        return indexOf(o) >= 0;
    }

    public boolean add(E e) {
        insertBefore(ends, e);
        return true;
    }

    public void addFirst(E e) {
        insertBefore(ends.next, e);
    }

    public void addLast(E e) {
        insertBefore(ends, e);
    }

    public boolean offer(E e) {
        return add(e);
    }

    public boolean offerFirst(E e) {
        addFirst(e);
        return true;
    }

    public boolean offerLast(E e) {
        addLast(e);
        return true;
    }

    public void push(E e) {
        addFirst(e);
    }

    public E getFirst() {
        if (size == 0) {
            throw new NoSuchElementException();
        }
        return ends.next.item;
    }

    public E getLast() {
        if (size == 0) {
            throw new NoSuchElementException();
        }
        return ends.previous.item;
    }

    public E element() {
        return getFirst();
    }

    public E peek() {
        return ends.next.item;
    }

    public E peekFirst() {
        return ends.next.item;
    }

    public E peekLast() {
        return ends.previous.item;
    }

    public E removeFirst() {
        if (size == 0) {
            throw new NoSuchElementException();
        }
        return unlink(ends.next);
    }

    public E removeLast() {
        if (size == 0) {
            throw new NoSuchElementException();
        }
        return unlink(ends.previous);
    }

    public E remove() {
        return removeFirst();
    }

    public E pop() {
        return removeFirst();
    }

    public E poll() {
        return size == 0 ? null : unlink(ends.next);
    }

    public E pollFirst() {
        return size == 0 ? null : unlink(ends.next);
    }

    public E pollLast() {
        return size == 0 ? null : unlink(ends.previous);
    }

    public boolean removeFirstOccurrence(Object o) {
        return remove(o);
    }

    public boolean removeLastOccurrence(Object o) {
        return Elements.removeFirstEqual(descendingIterator(), o);
    }

    public boolean addAll(Collection<? extends E> c) {
        return addAll(size, c);
    }

    public boolean addAll(int index, Collection<? extends E> c) {
        Link<E> next = link(index, size);
        Object[] added = c.toArray();
        for (Object e : added) {
            insertBefore(next, (E) e);
        }
        return added.length != 0;
    }

    public void clear() {
        reset();
        modCount++;
    }

    public E get(int index) {
        return link(index, size - 1).item;
    }

    public E set(int index, E element) {
        Link<E> link = link(index, size - 1);
        E old = link.item;
        link.item = element;
        return old;
    }

    public void add(int index, E element) {
        insertBefore(link(index, size), element);
    }

    public E remove(int index) {
        return unlink(link(index, size - 1));
    }

    public int indexOf(Object o) {
        int index = 0;
        for (Link<E> link = ends.next; link != ends; link = link.next, index++) {
            if (o == null ? link.item == null : o.equals(link.item)) {
                return index;
            }
        }
        return -1;
    }

    public Object[] toArray() {
        Object[] items = new Object[size];
        Link<E> link = ends.next;
        for (int i = 0; i < items.length; i++, link = link.next) {
            items[i] = link.item;
        }
        return items;
    }

    public ListIterator<E> listIterator(int index) {
        return new Cursor(link(index, size), index);
    }

    public Iterator<E> descendingIterator() {
        return new ReversedList.Cursor<E>(this, listIterator(size()));
    }

    public Object clone() {
        try {
            LinkedList<E> copy = (LinkedList<E>) super.clone();
            copy.reset();
            for (E e : this) {
                copy.add(e);
            }
            return copy;
        } catch (CloneNotSupportedException e) {
            throw Elements.notCloneable(e);
        }
    }

    public LinkedList<E> reversed() {
        return new Reversed<E>(this);
    }

    private final class Cursor implements ListIterator<E> {
        private Link<E> ahead;
        private Link<E> current;
        private int position;
        private int version = modCount;

        Cursor(Link<E> ahead, int position) {
            this.ahead = ahead;
            this.position = position;
        }

        public boolean hasNext() {
            return position < size;
        }

        public boolean hasPrevious() {
            return position > 0;
        }

        public int nextIndex() {
            return position;
        }

        public int previousIndex() {
            return position - 1;
        }

        public E next() {
            if (modCount != version) {
                throw new ConcurrentModificationException();
            }
            if (position >= size) {
                throw new NoSuchElementException();
            }
            Link<E> link = ahead;
            current = link;
            ahead = link.next;
            position++;
            return link.item;
        }

        public E previous() {
            checkUnchanged();
            if (position == 0) {
                throw new NoSuchElementException();
            }
            ahead = ahead.previous;
            current = ahead;
            position--;
            return current.item;
        }

        public void remove() {
            checkUnchanged();
            if (current == null) {
                throw new IllegalStateException();
            }
            if (current == ahead) {
                ahead = ahead.next;
            } else {
                position--;
            }
            unlink(current);
            current = null;
            version = modCount;
        }

        public void set(E e) {
            if (current == null) {
                throw new IllegalStateException();
            }
            checkUnchanged();
            current.item = e;
        }

        public void add(E e) {
            checkUnchanged();
            insertBefore(ahead, e);
            current = null;
            position++;
            version = modCount;
        }

        private void checkUnchanged() {
            if (modCount != version) {
                throw new ConcurrentModificationException();
            }
        }
    }

    /** Overrides each method that touches the links, which stay empty here. */
    private static final class Reversed<E> extends LinkedList<E> {
        private final LinkedList<E> base;
        private final List<E> view;

        Reversed(LinkedList<E> base) {
            this.base = base;
            this.view = ReversedList.of(base);
        }

        public int size() {
            return base.size();
        }

        public boolean add(E e) {
            base.addFirst(e);
            return true;
        }

        public void addFirst(E e) {
            base.addLast(e);
        }

        public void addLast(E e) {
            base.addFirst(e);
        }

        public E getFirst() {
            return base.getLast();
        }

        public E getLast() {
            return base.getFirst();
        }

        public E peekFirst() {
            return base.peekLast();
        }

        public E peekLast() {
            return base.peekFirst();
        }

        public E removeFirst() {
            return base.removeLast();
        }

        public E removeLast() {
            return base.removeFirst();
        }

        public E pollFirst() {
            return base.pollLast();
        }

        public E pollLast() {
            return base.pollFirst();
        }

        public E peek() {
            return base.peekLast();
        }

        public E poll() {
            return base.pollLast();
        }

        public boolean addAll(Collection<? extends E> c) {
            return view.addAll(c);
        }

        public boolean addAll(int index, Collection<? extends E> c) {
            return view.addAll(index, c);
        }

        public void clear() {
            base.clear();
        }

        public E get(int index) {
            return view.get(index);
        }

        public E set(int index, E element) {
            return view.set(index, element);
        }

        public void add(int index, E element) {
            view.add(index, element);
        }

        public E remove(int index) {
            return view.remove(index);
        }

        public int indexOf(Object o) {
            return view.indexOf(o);
        }

        public Object[] toArray() {
            return view.toArray();
        }

        public ListIterator<E> listIterator(int index) {
            return view.listIterator(index);
        }

        public List<E> subList(int from, int to) {
            return view.subList(from, to);
        }

        public Object clone() {
            return new LinkedList<E>(view);
        }

        public LinkedList<E> reversed() {
            return base;
        }
    }
}
