package brvm.util;

import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import java.util.Objects;

/** Operations on runs of elements that several collections share. */
public final class Elements {
    private Elements() {}

    /** A copy that can hold any object, whatever the class of the original. */
    public static Object[] copy(Object[] elements) {
        return resize(elements, elements.length);
    }

    public static Object[] resize(Object[] elements, int length) {
        Object[] copy = new Object[length];
        System.arraycopy(elements, 0, copy, 0, length < elements.length ? length : elements.length);
        return copy;
    }

    /** The result of {@code toArray(target)} for the first {@code size} elements. */
    public static <T> T[] into(T[] target, Object[] elements, int size) {
        if (target.length < size) {
            target = (T[]) Array.newInstance(target.getClass().getComponentType(), size);
        } else if (target.length > size) {
            target[size] = null;
        }
        System.arraycopy(elements, 0, target, 0, size);
        return target;
    }

    public static int indexOf(Object o, Object[] elements, int from, int to) {
        if (o == null) {
            for (int i = from; i < to; i++) {
                if (elements[i] == null) {
                    return i;
                }
            }
        } else {
            for (int i = from; i < to; i++) {
                if (o.equals(elements[i])) {
                    return i;
                }
            }
        }
        return -1;
    }

    public static int lastIndexOf(Object o, Object[] elements, int to) {
        for (int i = to - 1; i >= 0; i--) {
            if (o == null ? elements[i] == null : o.equals(elements[i])) {
                return i;
            }
        }
        return -1;
    }

    public static <E> E take(Iterator<E> it) {
        E e = it.next();
        it.remove();
        return e;
    }

    public static boolean removeFirstEqual(Iterator<?> it, Object o) {
        while (it.hasNext()) {
            Object e = it.next();
            if (o == null ? e == null : o.equals(e)) {
                it.remove();
                return true;
            }
        }
        return false;
    }

    /** Removes the elements whose membership of {@code other} is {@code member}. */
    public static boolean removeWhere(Collection<?> from, Collection<?> other, boolean member) {
        Objects.requireNonNull(other);
        boolean changed = false;
        for (Iterator<?> it = from.iterator(); it.hasNext();) {
            if (other.contains(it.next()) == member) {
                it.remove();
                changed = true;
            }
        }
        return changed;
    }

    public static <E> void overwrite(List<E> list, Object[] elements) {
        ListIterator<E> it = list.listIterator();
        for (Object e : elements) {
            it.next();
            it.set((E) e);
        }
    }

    public static <E> E present(E e) {
        if (e == null) {
            throw new NoSuchElementException();
        }
        return e;
    }

    public static IndexOutOfBoundsException badIndex(int index, int size) {
        return new IndexOutOfBoundsException("Index: " + index + ", Size: " + size);
    }

    public static String outOfBounds(long index, long length) {
        return "Index " + index + " out of bounds for length " + length;
    }

    public static void checkSubList(int from, int to, int size) {
        if (from < 0) {
            throw new IndexOutOfBoundsException("fromIndex = " + from);
        }
        if (to > size) {
            throw new IndexOutOfBoundsException("toIndex = " + to);
        }
        if (from > to) {
            throw new IllegalArgumentException("fromIndex(" + from + ") > toIndex(" + to + ")");
        }
    }

    public static void checkRange(int length, int from, int to) {
        if (from > to) {
            throw new IllegalArgumentException("fromIndex(" + from + ") > toIndex(" + to + ")");
        }
        if (from < 0) {
            throw new ArrayIndexOutOfBoundsException(from);
        }
        if (to > length) {
            throw new ArrayIndexOutOfBoundsException(to);
        }
    }

    /** A shallow copy's failure, which cannot happen in a class that is {@code Cloneable}. */
    public static Error notCloneable(CloneNotSupportedException e) {
        return new AssertionError(e);
    }
}
