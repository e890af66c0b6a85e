package java.util.concurrent;

import brvm.util.Waits;
import java.io.Serializable;

/** A count of permits. */
public class Semaphore implements Serializable {
    private final boolean fair;
    private int permits;

    public Semaphore(int permits) {
        this(permits, false);
    }

    public Semaphore(int permits, boolean fair) {
        this.permits = permits;
        this.fair = fair;
    }

    private static int checked(int count) {
        if (count < 0) {
            throw new IllegalArgumentException();
        }
        return count;
    }

    public void acquire() throws InterruptedException {
        acquire(1);
    }

    public void acquire(int count) throws InterruptedException {
        Waits.checkInterrupt();
        acquireUninterruptibly(count);
    }

    public void acquireUninterruptibly() {
        acquireUninterruptibly(1);
    }

    public void acquireUninterruptibly(int count) {
        if (!tryAcquire(count)) {
            throw Waits.forever("java.util.concurrent.Semaphore.acquire");
        }
    }

    public boolean tryAcquire() {
        return tryAcquire(1);
    }

    public boolean tryAcquire(int count) {
        if (permits < checked(count)) {
            return false;
        }
        permits -= count;
        return true;
    }

    public boolean tryAcquire(long timeout, TimeUnit unit) throws InterruptedException {
        return tryAcquire(1, timeout, unit);
    }

    public boolean tryAcquire(int count, long timeout, TimeUnit unit) throws InterruptedException {
        Waits.checkInterrupt();
        return tryAcquire(count) || Waits.timeOut(timeout, unit);
    }

    public void release() {
        release(1);
    }

    public void release(int count) {
        if (permits + checked(count) < permits) {
            throw new Error("Maximum permit count exceeded");
        }
        permits += count;
    }

    public int availablePermits() {
        return permits;
    }

    public int drainPermits() {
        int drained = permits;
        permits = 0;
        return drained;
    }

    protected void reducePermits(int count) {
        permits -= checked(count);
    }

    public boolean isFair() {
        return fair;
    }

    public final boolean hasQueuedThreads() {
        return false;
    }

    public final int getQueueLength() {
        return 0;
    }

    public String toString() {
        return super.toString() + "[Permits = " + permits + "]";
    }
}
