package java.util;

import brvm.util.Elements;
import java.util.random.RandomGenerator;

/** Algorithms on collections, and wrappers around them. */
public class Collections {
    public static final List EMPTY_LIST = new SmallCollections.Copies<Object>(0, null);
    public static final Set EMPTY_SET = new SmallCollections.FixedSet<Object>(new Object[0]);
    public static final Map EMPTY_MAP = new SmallCollections.FixedMap<Object, Object>(new Object[0]);
    private static Random shuffler;

    private Collections() {}

    public static <T extends Comparable<? super T>> void sort(List<T> list) {
        list.sort(null);
    }

    public static <T> void sort(List<T> list, Comparator<? super T> c) {
        list.sort(c);
    }

    public static <T> int binarySearch(List<? extends Comparable<? super T>> list, T key) {
        return Collections.<Object>binarySearch(list, key, null);
    }

    public static <T> int binarySearch(List<? extends T> list, T key, Comparator<? super T> c) {
        int low = 0;
        int high = list.size() - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            T e = list.get(middle);
            int order = c == null ? ((Comparable<T>) e).compareTo(key) : c.compare(e, key);
            if (order == 0) {
                return middle;
            }
            if (order < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -low - 1;
    }

    /** The list itself if its indices are cheap, or else a copy to hand to {@code writeBack}. */
    private static List<Object> indexed(List<?> list) {
        return list instanceof RandomAccess ? (List<Object>) list : new ArrayList<Object>(list);
    }

    private static void writeBack(List<?> list, List<Object> indexed) {
        if (indexed != list) {
            Elements.overwrite(list, indexed.toArray());
        }
    }

    public static void reverse(List<?> list) {
        List<Object> items = indexed(list);
        for (int i = 0, j = items.size() - 1; i < j; i++, j--) {
            items.set(i, items.set(j, items.get(i)));
        }
        writeBack(list, items);
    }

    public static void shuffle(List<?> list) {
        if (shuffler == null) {
            shuffler = new Random();
        }
        shuffle(list, shuffler);
    }

    public static void shuffle(List<?> list, Random random) {
        shuffle(list, (RandomGenerator) random);
    }

    public static void shuffle(List<?> list, RandomGenerator random) {
        List<Object> items = indexed(list);
        for (int i = items.size() - 1; i > 0; i--) {
            items.set(i, items.set(random.nextInt(i + 1), items.get(i)));
        }
        writeBack(list, items);
    }

    public static void swap(List<?> list, int i, int j) {
        List<Object> items = (List<Object>) list;
        items.set(i, items.set(j, items.get(i)));
    }

    public static <T> void fill(List<? super T> list, T value) {
        Object[] copies = new Object[list.size()];
        Arrays.fill(copies, value);
        Elements.overwrite(list, copies);
    }

    public static <T> void copy(List<? super T> dest, List<? extends T> src) {
        if (src.size() > dest.size()) {
            throw new IndexOutOfBoundsException("Source does not fit in dest");
        }
        Elements.overwrite(dest, src.toArray());
    }

    private static <T> T extreme(Collection<? extends T> c, Comparator<? super T> order, boolean greatest) {
        Iterator<? extends T> it = c.iterator();
        T best = it.next();
        while (it.hasNext()) {
            T e = it.next();
            int side = order == null ? ((Comparable<T>) e).compareTo(best) : order.compare(e, best);
            if (greatest ? side > 0 : side < 0) {
                best = e;
            }
        }
        return best;
    }

    public static <T extends Object & Comparable<? super T>> T min(Collection<? extends T> c) {
        return Collections.<T>extreme(c, null, false);
    }

    public static <T> T min(Collection<? extends T> c, Comparator<? super T> order) {
        return Collections.<T>extreme(c, order, false);
    }

    public static <T extends Object & Comparable<? super T>> T max(Collection<? extends T> c) {
        return Collections.<T>extreme(c, null, true);
    }

    public static <T> T max(Collection<? extends T> c, Comparator<? super T> order) {
        return Collections.<T>extreme(c, order, true);
    }

    public static void rotate(List<?> list, int distance) {
        int size = list.size();
        int shift = size == 0 ? 0 : Math.floorMod(distance, size);
        if (shift == 0) {
            return;
        }
        Object[] items = list.toArray();
        Object[] rotated = new Object[size];
        System.arraycopy(items, 0, rotated, shift, size - shift);
        System.arraycopy(items, size - shift, rotated, 0, shift);
        Elements.overwrite(list, rotated);
    }

    public static <T> boolean replaceAll(List<T> list, T oldValue, T newValue) {
        boolean changed = false;
        for (ListIterator<T> it = list.listIterator(); it.hasNext();) {
            if (Objects.equals(oldValue, it.next())) {
                it.set(newValue);
                changed = true;
            }
        }
        return changed;
    }

    private static int findSubList(List<?> source, List<?> target, boolean last) {
        List<Object> items = indexed(source);
        int room = items.size() - target.size();
        for (int i = 0; i <= room; i++) {
            int start = last ? room - i : i;
            if (items.subList(start, start + target.size()).equals(target)) {
                return start;
            }
        }
        return -1;
    }

    public static int indexOfSubList(List<?> source, List<?> target) {
        return findSubList(source, target, false);
    }

    public static int lastIndexOfSubList(List<?> source, List<?> target) {
        return findSubList(source, target, true);
    }

    public static int frequency(Collection<?> c, Object o) {
        int count = 0;
        for (Object e : c) {
            if (Objects.equals(o, e)) {
                count++;
            }
        }
        return count;
    }

    public static boolean disjoint(Collection<?> a, Collection<?> b) {
        boolean askFirst = a instanceof Set || !(b instanceof Set) && a.size() > b.size();
        Collection<?> asked = askFirst ? a : b;
        Collection<?> walked = askFirst ? b : a;
        for (Object e : walked) {
            if (asked.contains(e)) {
                return false;
            }
        }
        return true;
    }

    @SafeVarargs
    public static <T> boolean addAll(Collection<? super T> c, T... elements) {
        boolean changed = false;
        for (T e : elements) {
            changed |= c.add(e);
        }
        return changed;
    }

    public static <T> Comparator<T> reverseOrder() {
        return (Comparator<T>) Orders.Descending.INSTANCE;
    }

    public static <T> Comparator<T> reverseOrder(Comparator<T> order) {
        if (order == null) {
            return reverseOrder();
        }
        return order instanceof Orders.Natural || order instanceof Orders.Descending || order instanceof Orders.Reversed
                ? order.reversed()
                : new Orders.Reversed<T>(order);
    }

    public static <T> Enumeration<T> enumeration(Collection<T> c) {
        Iterator<T> it = c.iterator();
        return new Enumeration<T>() {
            public boolean hasMoreElements() {
                return it.hasNext();
            }
            public T nextElement() {
                return it.next();
            }
        };
    }

    public static <T> ArrayList<T> list(Enumeration<T> e) {
        ArrayList<T> list = new ArrayList<T>();
        while (e.hasMoreElements()) {
            list.add(e.nextElement());
        }
        return list;
    }

    public static <E> Set<E> newSetFromMap(Map<E, Boolean> map) {
        return new SmallCollections.SetOverMap<E>(map);
    }

    public static <E> SequencedSet<E> newSequencedSetFromMap(SequencedMap<E, Boolean> map) {
        return new SmallCollections.SequencedSetOverMap<E>(map);
    }

    public static <T> Queue<T> asLifoQueue(Deque<T> deque) {
        return new SmallCollections.LifoQueue<T>(deque);
    }

    public static final <T> List<T> emptyList() {
        return (List<T>) EMPTY_LIST;
    }

    public static final <T> Set<T> emptySet() {
        return (Set<T>) EMPTY_SET;
    }

    public static final <K, V> Map<K, V> emptyMap() {
        return (Map<K, V>) EMPTY_MAP;
    }

    public static <T> Iterator<T> emptyIterator() {
        return Collections.<T>emptyList().iterator();
    }

    public static <T> ListIterator<T> emptyListIterator() {
        return Collections.<T>emptyList().listIterator();
    }

    public static <T> Enumeration<T> emptyEnumeration() {
        return enumeration(Collections.<T>emptyList());
    }

    public static <E> SortedSet<E> emptySortedSet() {
        return emptyNavigableSet();
    }

    public static <E> NavigableSet<E> emptyNavigableSet() {
        return unmodifiableNavigableSet(new TreeSet<E>());
    }

    public static final <K, V> SortedMap<K, V> emptySortedMap() {
        return emptyNavigableMap();
    }

    public static final <K, V> NavigableMap<K, V> emptyNavigableMap() {
        return unmodifiableNavigableMap(new TreeMap<K, V>());
    }

    public static <T> Set<T> singleton(T o) {
        return new SmallCollections.FixedSet<T>(new Object[] {o});
    }

    public static <T> List<T> singletonList(T o) {
        return new SmallCollections.Copies<T>(1, o);
    }

    public static <K, V> Map<K, V> singletonMap(K key, V value) {
        return new SmallCollections.FixedMap<K, V>(
                new Object[] {new AbstractMap.SimpleImmutableEntry<K, V>(key, value)});
    }

    public static <T> List<T> nCopies(int n, T o) {
        if (n < 0) {
            throw new IllegalArgumentException("List length = " + n);
        }
        return new SmallCollections.Copies<T>(n, o);
    }

    private static boolean isReadOnly(Object o) {
        return o instanceof GuardedCollections.OfCollection<?> c && c.guard == Guard.READ_ONLY
                || o instanceof GuardedMaps.OfMap <
                ?,
                ? > m && m.guard == Guard.READ_ONLY;
    }

    public static <T> Collection<T> unmodifiableCollection(Collection<? extends T> c) {
        return new GuardedCollections.OfCollection<T>((Collection<T>) c, Guard.READ_ONLY);
    }

    public static <T> SequencedCollection<T> unmodifiableSequencedCollection(SequencedCollection<? extends T> c) {
        return new GuardedCollections.OfSequence<T>((SequencedCollection<T>) c, Guard.READ_ONLY);
    }

    public static <T> List<T> unmodifiableList(List<? extends T> list) {
        return isReadOnly(list) ? (List<T>) list : GuardedCollections.<T>list((List<T>) list, Guard.READ_ONLY);
    }

    public static <T> Set<T> unmodifiableSet(Set<? extends T> s) {
        return isReadOnly(s) ? (Set<T>) s : new GuardedCollections.OfSet<T>((Set<T>) s, Guard.READ_ONLY);
    }

    public static <T> SequencedSet<T> unmodifiableSequencedSet(SequencedSet<? extends T> s) {
        return new GuardedCollections.OfSequencedSet<T>((SequencedSet<T>) s, Guard.READ_ONLY);
    }

    public static <K, V> Map<K, V> unmodifiableMap(Map<? extends K, ? extends V> m) {
        return isReadOnly(m) ? (Map<K, V>) m
                             : new GuardedMaps.OfMap<K, V>((Map<K, V>) m, Guard.READ_ONLY, Guard.READ_ONLY);
    }

    public static <K, V> SequencedMap<K, V> unmodifiableSequencedMap(SequencedMap<? extends K, ? extends V> m) {
        return new GuardedMaps.OfSequencedMap<K, V>((SequencedMap<K, V>) m, Guard.READ_ONLY, Guard.READ_ONLY);
    }

    public static <T> SortedSet<T> unmodifiableSortedSet(SortedSet<T> s) {
        return new GuardedCollections.OfSortedSet<T>(s, Guard.READ_ONLY);
    }

    public static <K, V> SortedMap<K, V> unmodifiableSortedMap(SortedMap<K, ? extends V> m) {
        return new GuardedMaps.OfSortedMap<K, V>((SortedMap<K, V>) m, Guard.READ_ONLY, Guard.READ_ONLY);
    }

    public static <T> SortedSet<T> synchronizedSortedSet(SortedSet<T> s) {
        return new GuardedCollections.OfSortedSet<T>(s, Guard.OPEN);
    }

    public static <K, V> SortedMap<K, V> synchronizedSortedMap(SortedMap<K, V> m) {
        return new GuardedMaps.OfSortedMap<K, V>(m, Guard.OPEN, Guard.OPEN);
    }

    public static <E> SortedSet<E> checkedSortedSet(SortedSet<E> s, Class<E> type) {
        return new GuardedCollections.OfSortedSet<E>(s, Guard.checking(type, "element"));
    }

    public static <K, V> SortedMap<K, V> checkedSortedMap(SortedMap<K, V> m, Class<K> keyType, Class<V> valueType) {
        return new GuardedMaps.OfSortedMap<K, V>(m, Guard.checking(keyType, "key"), Guard.checking(valueType, "value"));
    }

    public static <T> NavigableSet<T> unmodifiableNavigableSet(NavigableSet<T> s) {
        return new GuardedCollections.OfNavigableSet<T>(s, Guard.READ_ONLY);
    }

    public static <K, V> NavigableMap<K, V> unmodifiableNavigableMap(NavigableMap<K, ? extends V> m) {
        return new GuardedMaps.OfNavigableMap<K, V>((NavigableMap<K, V>) m, Guard.READ_ONLY, Guard.READ_ONLY);
    }

    public static <T> NavigableSet<T> synchronizedNavigableSet(NavigableSet<T> s) {
        return new GuardedCollections.OfNavigableSet<T>(s, Guard.OPEN);
    }

    public static <K, V> NavigableMap<K, V> synchronizedNavigableMap(NavigableMap<K, V> m) {
        return new GuardedMaps.OfNavigableMap<K, V>(m, Guard.OPEN, Guard.OPEN);
    }

    public static <E> NavigableSet<E> checkedNavigableSet(NavigableSet<E> s, Class<E> type) {
        return new GuardedCollections.OfNavigableSet<E>(s, Guard.checking(type, "element"));
    }

    public static <K, V> NavigableMap<K, V> checkedNavigableMap(
            NavigableMap<K, V> m, Class<K> keyType, Class<V> valueType) {
        return new GuardedMaps.OfNavigableMap<K, V>(
                m, Guard.checking(keyType, "key"), Guard.checking(valueType, "value"));
    }

    public static <T> Collection<T> synchronizedCollection(Collection<T> c) {
        return new GuardedCollections.OfCollection<T>(c, Guard.OPEN);
    }

    public static <T> Set<T> synchronizedSet(Set<T> c) {
        return new GuardedCollections.OfSet<T>(c, Guard.OPEN);
    }

    public static <T> List<T> synchronizedList(List<T> list) {
        return GuardedCollections.list(list, Guard.OPEN);
    }

    public static <K, V> Map<K, V> synchronizedMap(Map<K, V> m) {
        return new GuardedMaps.OfMap<K, V>(m, Guard.OPEN, Guard.OPEN);
    }

    public static <E> Collection<E> checkedCollection(Collection<E> c, Class<E> type) {
        return new GuardedCollections.OfCollection<E>(c, Guard.checking(type, "element"));
    }

    public static <E> Queue<E> checkedQueue(Queue<E> c, Class<E> type) {
        return new GuardedCollections.OfQueue<E>(c, Guard.checking(type, "element"));
    }

    public static <E> Set<E> checkedSet(Set<E> c, Class<E> type) {
        return new GuardedCollections.OfSet<E>(c, Guard.checking(type, "element"));
    }

    public static <E> List<E> checkedList(List<E> list, Class<E> type) {
        return GuardedCollections.list(list, Guard.checking(type, "element"));
    }

    public static <K, V> Map<K, V> checkedMap(Map<K, V> m, Class<K> keyType, Class<V> valueType) {
        return new GuardedMaps.OfMap<K, V>(m, Guard.checking(keyType, "key"), Guard.checking(valueType, "value"));
    }
}
