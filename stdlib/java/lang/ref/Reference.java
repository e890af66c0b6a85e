package java.lang.ref;

/** A reference that only the program clears, so that no lap depends on when the collector runs. */
public abstract class Reference<T> {
    private T referent;
    private ReferenceQueue<? super T> queue;
    boolean queued;

    Reference(T referent, ReferenceQueue<? super T> queue) {
        this.referent = referent;
        this.queue = queue;
    }

    public T get() {
        return referent;
    }

    public final boolean refersTo(T object) {
        return referent == object;
    }

    public void clear() {
        referent = null;
    }

    public boolean isEnqueued() {
        return queued;
    }

    public boolean enqueue() {
        referent = null;
        if (queue == null) {
            return false;
        }
        queue.add(this);
        queue = null;
        return true;
    }

    public static void reachabilityFence(Object object) {}
}
