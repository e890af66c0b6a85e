package java.util.concurrent.locks;

/** A lock that its holder may take again. With one thread, it is always free to take. */
public class ReentrantLock extends CountingLock {
    private final boolean fair;

    public ReentrantLock() {
        this(false);
    }

    public ReentrantLock(boolean fair) {
        this.fair = fair;
    }

    public final boolean isFair() {
        return fair;
    }

    public int getHoldCount() {
        return holds;
    }

    public boolean isHeldByCurrentThread() {
        return holds > 0;
    }

    public boolean isLocked() {
        return holds > 0;
    }

    public final boolean hasQueuedThreads() {
        return false;
    }

    public final int getQueueLength() {
        return 0;
    }

    public boolean hasWaiters(Condition condition) {
        checkHeld();
        return false;
    }

    public String toString() {
        return super.toString()
                + (holds == 0 ? "[Unlocked]" : "[Locked by thread " + Thread.currentThread().getName() + "]");
    }
}
