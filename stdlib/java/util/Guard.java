package java.util;

/** What a wrapper lets through. The unmodifiable, immutable, synchronized and checked wrappers differ only in this. */
final class Guard {
    /** With one thread, a synchronized wrapper has nothing to do. */
    static final Guard OPEN = new Guard(true, null, null);
    static final Guard READ_ONLY = new Guard(false, null, null);
    /** Also refuses to look for null. */
    static final Guard IMMUTABLE = new Guard(false, null, null);
    final boolean writable;
    private final Class<?> type;
    private final String role;

    private Guard(boolean writable, Class<?> type, String role) {
        this.writable = writable;
        this.type = type;
        this.role = role;
    }

    /** The role is "element", "key" or "value". */
    static Guard checking(Class<?> type, String role) {
        return new Guard(true, Objects.requireNonNull(type), role);
    }

    void write() {
        if (!writable) {
            throw new UnsupportedOperationException();
        }
    }

    <E> E admit(E e) {
        write();
        if (type != null && e != null && !type.isInstance(e)) {
            throw new ClassCastException("Attempt to insert " + e.getClass() + " " + role + " into "
                    + (role.equals("element") ? "collection" : "map") + " with " + role + " type " + type);
        }
        return e;
    }

    <E> Collection<E> admitAll(Collection<E> c) {
        write();
        if (type != null) {
            for (E e : c) {
                admit(e);
            }
        }
        return c;
    }

    Object query(Object o) {
        if (o == null && this == IMMUTABLE) {
            throw new NullPointerException();
        }
        return o;
    }

    <E> Iterator<E> iterator(Iterator<E> it) {
        if (writable) {
            return it;
        }
        return new Iterator<E>() {
            public boolean hasNext() {
                return it.hasNext();
            }
            public E next() {
                return it.next();
            }
            public void remove() {
                write();
            }
        };
    }

    <E> ListIterator<E> listIterator(ListIterator<E> it) {
        return new ListIterator<E>() {
            public boolean hasNext() {
                return it.hasNext();
            }
            public boolean hasPrevious() {
                return it.hasPrevious();
            }
            public E next() {
                return it.next();
            }
            public E previous() {
                return it.previous();
            }
            public int nextIndex() {
                return it.nextIndex();
            }
            public int previousIndex() {
                return it.previousIndex();
            }
            public void remove() {
                write();
                it.remove();
            }
            public void set(E e) {
                it.set(admit(e));
            }
            public void add(E e) {
                it.add(admit(e));
            }
        };
    }
}
