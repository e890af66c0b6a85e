package java.util;

import brvm.util.Elements;
import brvm.util.SnapshotIterator;
import java.io.Serializable;

/** A set of the constants of one enum, as flags by ordinal. */
public abstract class EnumSet<E extends Enum<E>> extends AbstractSet<E> implements Cloneable, Serializable {
    final Class<E> type;
    final E[] universe;
    boolean[] members;

    private EnumSet(Class<E> type) {
        this.type = type;
        this.universe = type.getEnumConstants();
        if (universe == null) {
            throw new ClassCastException(type + " not an enum");
        }
        this.members = new boolean[universe.length];
    }

    public static <E extends Enum<E>> EnumSet<E> noneOf(Class<E> type) {
        return new Flags<E>(type);
    }

    public static <E extends Enum<E>> EnumSet<E> allOf(Class<E> type) {
        return complementOf(noneOf(type));
    }

    public static <E extends Enum<E>> EnumSet<E> copyOf(EnumSet<E> s) {
        return s.clone();
    }

    public static <E extends Enum<E>> EnumSet<E> copyOf(Collection<E> c) {
        if (c instanceof EnumSet) {
            return ((EnumSet<E>) c).clone();
        }
        if (c.isEmpty()) {
            throw new IllegalArgumentException("Collection is empty");
        }
        EnumSet<E> set = of(c.iterator().next());
        set.addAll(c);
        return set;
    }

    public static <E extends Enum<E>> EnumSet<E> complementOf(EnumSet<E> s) {
        EnumSet<E> set = noneOf(s.type);
        for (E e : s.universe) {
            if (!s.contains(e)) {
                set.add(e);
            }
        }
        return set;
    }

    public static <E extends Enum<E>> EnumSet<E> of(E e) {
        return EnumSet.<E>noneOf(e.getDeclaringClass()).with(e);
    }

    public static <E extends Enum<E>> EnumSet<E> of(E e1, E e2) {
        return of(e1).with(e2);
    }

    public static <E extends Enum<E>> EnumSet<E> of(E e1, E e2, E e3) {
        return of(e1, e2).with(e3);
    }

    public static <E extends Enum<E>> EnumSet<E> of(E e1, E e2, E e3, E e4) {
        return of(e1, e2, e3).with(e4);
    }

    public static <E extends Enum<E>> EnumSet<E> of(E e1, E e2, E e3, E e4, E e5) {
        return of(e1, e2, e3, e4).with(e5);
    }

    @SafeVarargs
    public static <E extends Enum<E>> EnumSet<E> of(E first, E... rest) {
        EnumSet<E> set = of(first);
        for (E e : rest) {
            set.add(e);
        }
        return set;
    }

    public static <E extends Enum<E>> EnumSet<E> range(E from, E to) {
        if (from.compareTo(to) > 0) {
            throw new IllegalArgumentException(from + " > " + to);
        }
        EnumSet<E> set = of(from);
        for (int i = from.ordinal(); i <= to.ordinal(); i++) {
            set.add(set.universe[i]);
        }
        return set;
    }

    private EnumSet<E> with(E e) {
        add(e);
        return this;
    }

    public EnumSet<E> clone() {
        try {
            EnumSet<E> copy = (EnumSet<E>) super.clone();
            copy.members = members.clone();
            return copy;
        } catch (CloneNotSupportedException e) {
            throw Elements.notCloneable(e);
        }
    }

    private static final class Flags<E extends Enum<E>> extends EnumSet<E> {
        private int size;

        Flags(Class<E> type) {
            super(type);
        }

        private int ordinalOf(Object o) {
            int ordinal = o instanceof Enum<?> constant ? constant.ordinal() : -1;
            return ordinal >= 0 && ordinal < universe.length && universe[ordinal] == o ? ordinal : -1;
        }

        public int size() {
            return size;
        }

        public boolean contains(Object o) {
            int ordinal = ordinalOf(o);
            return ordinal >= 0 && members[ordinal];
        }

        public boolean add(E e) {
            int ordinal = ordinalOf(e);
            if (ordinal < 0) {
                throw new ClassCastException(e.getClass() + " != " + type);
            }
            if (members[ordinal]) {
                return false;
            }
            members[ordinal] = true;
            size++;
            return true;
        }

        public boolean remove(Object o) {
            if (!contains(o)) {
                return false;
            }
            members[ordinalOf(o)] = false;
            size--;
            return true;
        }

        public Iterator<E> iterator() {
            Object[] snapshot = new Object[size];
            int count = 0;
            for (E e : universe) {
                if (members[e.ordinal()]) {
                    snapshot[count++] = e;
                }
            }
            return new SnapshotIterator<E>(snapshot, this);
        }
    }
}
