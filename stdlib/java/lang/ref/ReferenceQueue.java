package java.lang.ref;

import java.util.ArrayList;

/** The references that a program has enqueued, latest first. */
public class ReferenceQueue<T> {
    private final ArrayList<Reference<? extends T>> waiting = new ArrayList<>(0);

    public ReferenceQueue() {}

    void add(Reference<? extends T> reference) {
        reference.queued = true;
        waiting.add(reference);
    }

    public Reference<? extends T> poll() {
        if (waiting.isEmpty()) {
            return null;
        }
        Reference<? extends T> reference = waiting.remove(waiting.size() - 1);
        reference.queued = false;
        return reference;
    }

    public Reference<? extends T> remove(long millis) throws InterruptedException {
        if (waiting.isEmpty()) {
            wait(millis);
        }
        return poll();
    }

    public Reference<? extends T> remove() throws InterruptedException {
        return remove(0);
    }
}
