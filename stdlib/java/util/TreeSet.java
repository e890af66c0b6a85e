package java.util;

import brvm.util.Elements;
import brvm.util.NavigableKeys;
import java.io.Serializable;

/** The keys of a tree map. */
public class TreeSet<E> extends NavigableKeys<E> implements NavigableSet<E>, Cloneable, Serializable {
    private TreeSet(NavigableMap<E, Object> map, boolean owner) {
        super(map, owner);
    }

    public TreeSet() {
        super(new TreeMap<E, Object>(), true);
    }

    public TreeSet(Comparator<? super E> comparator) {
        super(new TreeMap<E, Object>(comparator), true);
    }

    public TreeSet(Collection<? extends E> c) {
        this();
        addAll(c);
    }

    public TreeSet(SortedSet<E> s) {
        this(s.comparator());
        addAll(s);
    }

    protected NavigableSet<E> over(NavigableMap<E, Object> view) {
        return new TreeSet<E>(view, true);
    }

    public Object clone() {
        try {
            TreeSet<E> copy = (TreeSet<E>) super.clone();
            copy.map = new TreeMap<E, Object>(map);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw Elements.notCloneable(e);
        }
    }
}
