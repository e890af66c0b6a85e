package java.util.concurrent.atomic;

/** A mutable reference with a {@code boolean} beside it. */
public class AtomicMarkableReference<V> {
    private V reference;
    private boolean mark;

    public AtomicMarkableReference(V reference, boolean mark) {
        this.reference = reference;
        this.mark = mark;
    }

    public V getReference() {
        return reference;
    }

    public boolean isMarked() {
        return mark;
    }

    public V get(boolean[] markHolder) {
        markHolder[0] = mark;
        return reference;
    }

    public void set(V newReference, boolean newMark) {
        reference = newReference;
        mark = newMark;
    }

    public boolean compareAndSet(V expected, V newReference, boolean expectedMark, boolean newMark) {
        if (reference != expected || mark != expectedMark) {
            return false;
        }
        set(newReference, newMark);
        return true;
    }

    public boolean attemptMark(V expected, boolean newMark) {
        return compareAndSet(expected, expected, mark, newMark);
    }
}
