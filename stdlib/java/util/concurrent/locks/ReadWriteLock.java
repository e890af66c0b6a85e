package java.util.concurrent.locks;

/** A lock for readers and a lock for a writer. */
public interface ReadWriteLock {
    Lock readLock();
    Lock writeLock();
}
