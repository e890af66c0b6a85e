package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Collections that pass each call on to another, under a {@link Guard}. */
final class GuardedCollections {
    private GuardedCollections() {}

    static <E> List<E> list(List<E> list, Guard guard) {
        return list instanceof RandomAccess ? new OfIndexedList<E>(list, guard) : new OfList<E>(list, guard);
    }

    static class OfCollection<E> implements Collection<E>, Serializable {
        final Collection<E> base;
        final Guard guard;

        OfCollection(Collection<E> base, Guard guard) {
            this.base = Objects.requireNonNull(base);
            this.guard = guard;
        }

        public int size() {
            return base.size();
        }

        public boolean isEmpty() {
            return base.isEmpty();
        }

        public boolean contains(Object o) {
            return base.contains(guard.query(o));
        }

        public boolean containsAll(Collection<?> c) {
            return base.containsAll(c);
        }

        public Object[] toArray() {
            return base.toArray();
        }

        public <T> T[] toArray(T[] a) {
            return base.toArray(a);
        }

        public Iterator<E> iterator() {
            return guard.iterator(base.iterator());
        }

        public Spliterator<E> spliterator() {
            return base.spliterator();
        }

        public void forEach(Consumer<? super E> action) {
            base.forEach(action);
        }

        public String toString() {
            return base.toString();
        }

        public boolean add(E e) {
            return base.add(guard.admit(e));
        }

        public boolean addAll(Collection<? extends E> c) {
            guard.admitAll(c);
            return base.addAll(c);
        }

        public boolean remove(Object o) {
            guard.write();
            return base.remove(o);
        }

        public boolean removeAll(Collection<?> c) {
            guard.write();
            return base.removeAll(c);
        }

        public boolean retainAll(Collection<?> c) {
            guard.write();
            return base.retainAll(c);
        }

        public boolean removeIf(Predicate<? super E> filter) {
            guard.write();
            return base.removeIf(filter);
        }

        public void clear() {
            guard.write();
            base.clear();
        }
    }

    static final class OfQueue<E> extends OfCollection<E> implements Queue<E> {
        OfQueue(Queue<E> base, Guard guard) {
            super(base, guard);
        }

        public boolean offer(E e) {
            return ((Queue<E>) base).offer(guard.admit(e));
        }

        public E remove() {
            return ((Queue<E>) base).remove();
        }

        public E poll() {
            return ((Queue<E>) base).poll();
        }

        public E element() {
            return ((Queue<E>) base).element();
        }

        public E peek() {
            return ((Queue<E>) base).peek();
        }
    }

    static class OfSequence<E> extends OfCollection<E> implements SequencedCollection<E> {
        OfSequence(SequencedCollection<E> base, Guard guard) {
            super(base, guard);
        }

        private SequencedCollection<E> sequence() {
            return (SequencedCollection<E>) base;
        }

        public SequencedCollection<E> reversed() {
            return new OfSequence<E>(sequence().reversed(), guard);
        }

        public void addFirst(E e) {
            sequence().addFirst(guard.admit(e));
        }

        public E getFirst() {
            return sequence().getFirst();
        }

        public E removeFirst() {
            guard.write();
            return sequence().removeFirst();
        }

        public void addLast(E e) {
            sequence().addLast(guard.admit(e));
        }

        public E getLast() {
            return sequence().getLast();
        }

        public E removeLast() {
            guard.write();
            return sequence().removeLast();
        }
    }

    static class OfList<E> extends OfSequence<E> implements List<E> {
        private final List<E> list;

        OfList(List<E> list, Guard guard) {
            super(list, guard);
            this.list = list;
        }

        public E get(int index) {
            return list.get(index);
        }

        public int indexOf(Object o) {
            return list.indexOf(o);
        }

        public int lastIndexOf(Object o) {
            return list.lastIndexOf(o);
        }

        public E set(int index, E e) {
            return list.set(index, guard.admit(e));
        }

        public void add(int index, E e) {
            list.add(index, guard.admit(e));
        }

        public E remove(int index) {
            guard.write();
            return list.remove(index);
        }

        public boolean addAll(int index, Collection<? extends E> c) {
            guard.admitAll(c);
            return list.addAll(index, c);
        }

        public void replaceAll(UnaryOperator<E> operator) {
            guard.write();
            list.replaceAll(e -> guard.admit(operator.apply(e)));
        }

        public void sort(Comparator<? super E> c) {
            guard.write();
            list.sort(c);
        }

        public ListIterator<E> listIterator() {
            return listIterator(0);
        }

        public ListIterator<E> listIterator(int index) {
            return guard.listIterator(list.listIterator(index));
        }

        public List<E> subList(int from, int to) {
            return list(list.subList(from, to), guard);
        }

        public List<E> reversed() {
            return list(list.reversed(), guard);
        }

        public boolean equals(Object o) {
            return o == this || list.equals(o);
        }

        public int hashCode() {
            return list.hashCode();
        }
    }

    private static final class OfIndexedList<E> extends OfList<E> implements RandomAccess {
        OfIndexedList(List<E> list, Guard guard) {
            super(list, guard);
        }
    }

    static class OfSet<E> extends OfCollection<E> implements Set<E> {
        OfSet(Set<E> base, Guard guard) {
            super(base, guard);
        }

        public boolean equals(Object o) {
            return o == this || base.equals(o);
        }

        public int hashCode() {
            return base.hashCode();
        }
    }

    static class OfSequencedSet<E> extends OfSequence<E> implements SequencedSet<E> {
        OfSequencedSet(SequencedSet<E> base, Guard guard) {
            super(base, guard);
        }

        public SequencedSet<E> reversed() {
            return new OfSequencedSet<E>(((SequencedSet<E>) base).reversed(), guard);
        }

        public boolean equals(Object o) {
            return o == this || base.equals(o);
        }

        public int hashCode() {
            return base.hashCode();
        }
    }

    static class OfSortedSet<E> extends OfSequencedSet<E> implements SortedSet<E> {
        private final SortedSet<E> sorted;

        OfSortedSet(SortedSet<E> sorted, Guard guard) {
            super(sorted, guard);
            this.sorted = sorted;
        }

        public Comparator<? super E> comparator() {
            return sorted.comparator();
        }

        public E first() {
            return sorted.first();
        }

        public E last() {
            return sorted.last();
        }

        public SortedSet<E> subSet(E from, E to) {
            return new OfSortedSet<E>(sorted.subSet(from, to), guard);
        }

        public SortedSet<E> headSet(E to) {
            return new OfSortedSet<E>(sorted.headSet(to), guard);
        }

        public SortedSet<E> tailSet(E from) {
            return new OfSortedSet<E>(sorted.tailSet(from), guard);
        }

        public SortedSet<E> reversed() {
            return new OfSortedSet<E>(sorted.reversed(), guard);
        }
    }

    static final class OfNavigableSet<E> extends OfSortedSet<E> implements NavigableSet<E> {
        private final NavigableSet<E> set;

        OfNavigableSet(NavigableSet<E> set, Guard guard) {
            super(set, guard);
            this.set = set;
        }

        public E lower(E e) {
            return set.lower(e);
        }

        public E floor(E e) {
            return set.floor(e);
        }

        public E ceiling(E e) {
            return set.ceiling(e);
        }

        public E higher(E e) {
            return set.higher(e);
        }

        public E pollFirst() {
            guard.write();
            return set.pollFirst();
        }

        public E pollLast() {
            guard.write();
            return set.pollLast();
        }

        public Iterator<E> descendingIterator() {
            return guard.iterator(set.descendingIterator());
        }

        public NavigableSet<E> descendingSet() {
            return new OfNavigableSet<E>(set.descendingSet(), guard);
        }

        public NavigableSet<E> reversed() {
            return descendingSet();
        }

        public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
            return new OfNavigableSet<E>(set.subSet(from, fromInclusive, to, toInclusive), guard);
        }

        public NavigableSet<E> headSet(E to, boolean inclusive) {
            return new OfNavigableSet<E>(set.headSet(to, inclusive), guard);
        }

        public NavigableSet<E> tailSet(E from, boolean inclusive) {
            return new OfNavigableSet<E>(set.tailSet(from, inclusive), guard);
        }
    }
}
