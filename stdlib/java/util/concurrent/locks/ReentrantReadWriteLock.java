package java.util.concurrent.locks;

import java.io.Serializable;

/** A read lock and a write lock. A reader cannot become the writer. */
public class ReentrantReadWriteLock implements ReadWriteLock, Serializable {
    private final boolean fair;
    private final ReadLock reading = new ReadLock(this);
    private final WriteLock writing = new WriteLock(this);

    public ReentrantReadWriteLock() {
        this(false);
    }

    public ReentrantReadWriteLock(boolean fair) {
        this.fair = fair;
    }

    public ReadLock readLock() {
        return reading;
    }

    public WriteLock writeLock() {
        return writing;
    }

    public final boolean isFair() {
        return fair;
    }

    public int getReadLockCount() {
        return reading.holds;
    }

    public int getReadHoldCount() {
        return reading.holds;
    }

    public int getWriteHoldCount() {
        return writing.holds;
    }

    public boolean isWriteLocked() {
        return writing.holds > 0;
    }

    public boolean isWriteLockedByCurrentThread() {
        return writing.holds > 0;
    }

    public final boolean hasQueuedThreads() {
        return false;
    }

    public final int getQueueLength() {
        return 0;
    }

    public String toString() {
        return super.toString() + "[Write locks = " + writing.holds + ", Read locks = " + reading.holds + "]";
    }

    public static class ReadLock extends CountingLock {
        protected ReadLock(ReentrantReadWriteLock pair) {}

        public void unlock() {
            if (holds == 0) {
                throw new IllegalMonitorStateException("attempt to unlock read lock, not locked by current thread");
            }
            holds--;
        }

        public Condition newCondition() {
            throw new UnsupportedOperationException();
        }
    }

    public static class WriteLock extends CountingLock {
        private final ReentrantReadWriteLock pair;

        protected WriteLock(ReentrantReadWriteLock pair) {
            this.pair = pair;
        }

        boolean isBarred() {
            return holds == 0 && pair.getReadLockCount() > 0;
        }

        public boolean isHeldByCurrentThread() {
            return holds > 0;
        }

        public int getHoldCount() {
            return holds;
        }
    }
}
