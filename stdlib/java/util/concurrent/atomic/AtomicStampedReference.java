package java.util.concurrent.atomic;

/** A mutable reference with an {@code int} beside it. */
public class AtomicStampedReference<V> {
    private V reference;
    private int stamp;

    public AtomicStampedReference(V reference, int stamp) {
        this.reference = reference;
        this.stamp = stamp;
    }

    public V getReference() {
        return reference;
    }

    public int getStamp() {
        return stamp;
    }

    public V get(int[] stampHolder) {
        stampHolder[0] = stamp;
        return reference;
    }

    public void set(V newReference, int newStamp) {
        reference = newReference;
        stamp = newStamp;
    }

    public boolean compareAndSet(V expected, V newReference, int expectedStamp, int newStamp) {
        if (reference != expected || stamp != expectedStamp) {
            return false;
        }
        set(newReference, newStamp);
        return true;
    }

    public boolean attemptStamp(V expected, int newStamp) {
        return compareAndSet(expected, expected, stamp, newStamp);
    }
}
