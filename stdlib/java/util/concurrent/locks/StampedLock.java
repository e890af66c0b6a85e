package java.util.concurrent.locks;

import brvm.util.Waits;
import java.io.Serializable;

/**
 * A read and write lock that cannot be taken again by its holder. A stamp is a count of writes, and a mode in its low
 * bits.
 */
public class StampedLock implements Serializable {
    private static final long READING = 1;
    private static final long WRITING = 2;
    private static final long MODES = READING | WRITING;
    private long version = MODES + 1;
    private int readers;
    private boolean writing;

    public StampedLock() {}

    private static long granted(long stamp, String method) {
        if (stamp == 0) {
            throw Waits.forever("java.util.concurrent.locks.StampedLock." + method);
        }
        return stamp;
    }

    public long writeLock() {
        return granted(tryWriteLock(), "writeLock");
    }

    public long readLock() {
        return granted(tryReadLock(), "readLock");
    }

    public long tryWriteLock() {
        if (writing || readers > 0) {
            return 0;
        }
        writing = true;
        version += MODES + 1;
        return version | WRITING;
    }

    public long tryReadLock() {
        if (writing) {
            return 0;
        }
        readers++;
        return version | READING;
    }

    public long tryOptimisticRead() {
        return writing ? 0 : version;
    }

    public boolean validate(long stamp) {
        return (stamp & ~MODES) == version && writing == isWriteLockStamp(stamp);
    }

    public void unlockWrite(long stamp) {
        if (stamp != (version | WRITING) || !tryUnlockWrite()) {
            throw new IllegalMonitorStateException();
        }
    }

    public void unlockRead(long stamp) {
        if (stamp != (version | READING) || !tryUnlockRead()) {
            throw new IllegalMonitorStateException();
        }
    }

    public void unlock(long stamp) {
        if (isWriteLockStamp(stamp)) {
            unlockWrite(stamp);
        } else {
            unlockRead(stamp);
        }
    }

    public boolean tryUnlockWrite() {
        boolean held = writing;
        writing = false;
        return held;
    }

    public boolean tryUnlockRead() {
        if (readers == 0) {
            return false;
        }
        readers--;
        return true;
    }

    public long tryConvertToWriteLock(long stamp) {
        if (!validate(stamp) || readers != (stamp & READING)) {
            return 0;
        }
        readers = 0;
        return writing ? stamp : tryWriteLock();
    }

    public long tryConvertToReadLock(long stamp) {
        if (!validate(stamp)) {
            return 0;
        }
        writing = false;
        return isReadLockStamp(stamp) ? (readers > 0 ? stamp : 0) : tryReadLock();
    }

    public boolean isWriteLocked() {
        return writing;
    }

    public boolean isReadLocked() {
        return readers > 0;
    }

    public int getReadLockCount() {
        return readers;
    }

    public static boolean isWriteLockStamp(long stamp) {
        return (stamp & WRITING) != 0;
    }

    public static boolean isReadLockStamp(long stamp) {
        return (stamp & READING) != 0;
    }

    public static boolean isLockStamp(long stamp) {
        return (stamp & MODES) != 0;
    }

    public Lock asReadLock() {
        return new View(false);
    }

    public Lock asWriteLock() {
        return new View(true);
    }

    public ReadWriteLock asReadWriteLock() {
        return new ReadWriteLock() {
            public Lock readLock() {
                return asReadLock();
            }
            public Lock writeLock() {
                return asWriteLock();
            }
        };
    }

    private final class View extends CountingLock {
        private final boolean writes;

        View(boolean writes) {
            this.writes = writes;
        }

        public void lock() {
            if (writes) {
                writeLock();
            } else {
                readLock();
            }
        }

        public boolean tryLock() {
            return (writes ? tryWriteLock() : tryReadLock()) != 0;
        }

        public void unlock() {
            StampedLock.this.unlock(version | (writes ? WRITING : READING));
        }

        public Condition newCondition() {
            throw new UnsupportedOperationException();
        }
    }
}
