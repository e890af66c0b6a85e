package java.util.concurrent.locks;

import brvm.util.Waits;
import java.io.Serializable;
import java.util.Date;
import java.util.concurrent.TimeUnit;

/** A lock that the one thread holds some number of times. */
abstract class CountingLock implements Lock, Serializable {
    int holds;

    /** Whether something that the thread itself holds keeps it from taking this lock. */
    boolean isBarred() {
        return false;
    }

    final void checkHeld() {
        if (holds == 0) {
            throw new IllegalMonitorStateException();
        }
    }

    public void lock() {
        if (isBarred()) {
            throw Waits.forever("java.util.concurrent.locks.Lock.lock");
        }
        holds++;
    }

    public void lockInterruptibly() throws InterruptedException {
        Waits.checkInterrupt();
        lock();
    }

    public boolean tryLock() {
        if (isBarred()) {
            return false;
        }
        holds++;
        return true;
    }

    public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
        Waits.checkInterrupt();
        return tryLock() || Waits.timeOut(time, unit);
    }

    public void unlock() {
        checkHeld();
        holds--;
    }

    public Condition newCondition() {
        return new Condition() {
            public void await() throws InterruptedException {
                Waits.checkInterrupt();
                awaitUninterruptibly();
            }
            public void awaitUninterruptibly() {
                checkHeld();
                throw Waits.forever("java.util.concurrent.locks.Condition.await");
            }
            public long awaitNanos(long nanos) throws InterruptedException {
                await(nanos, TimeUnit.NANOSECONDS);
                return Math.min(nanos, 0);
            }
            public boolean await(long time, TimeUnit unit) throws InterruptedException {
                checkHeld();
                return Waits.timeOut(time, unit);
            }
            public boolean awaitUntil(Date deadline) throws InterruptedException {
                return await(deadline.getTime() - System.currentTimeMillis(), TimeUnit.MILLISECONDS);
            }
            public void signal() {
                checkHeld();
            }
            public void signalAll() {
                checkHeld();
            }
        };
    }
}
