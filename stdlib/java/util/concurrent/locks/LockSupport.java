package java.util.concurrent.locks;

import brvm.util.Waits;
import brvm.vm.Vm;
import java.util.concurrent.TimeUnit;

/** Pauses the one thread, unless it holds a permit to go on. */
public final class LockSupport {
    private static boolean permit;

    private LockSupport() {}

    public static void unpark(Thread thread) {
        permit |= thread == Thread.currentThread();
    }

    private static boolean mayGoOn() {
        boolean had = permit;
        permit = false;
        return had || Thread.currentThread().isInterrupted();
    }

    public static void park() {
        if (!mayGoOn()) {
            throw Waits.forever("java.util.concurrent.locks.LockSupport.park");
        }
    }

    public static void park(Object blocker) {
        park();
    }

    public static void parkNanos(long nanos) {
        if (nanos > 0 && !mayGoOn()) {
            Vm.sleep((nanos - 1) / 1_000_000 + 1);
        }
    }

    public static void parkNanos(Object blocker, long nanos) {
        parkNanos(nanos);
    }

    public static void parkUntil(long deadline) {
        parkNanos(TimeUnit.MILLISECONDS.toNanos(deadline - System.currentTimeMillis()));
    }

    public static void parkUntil(Object blocker, long deadline) {
        parkUntil(deadline);
    }
}
