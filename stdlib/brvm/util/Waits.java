package brvm.util;

import brvm.vm.Vm;
import java.util.concurrent.TimeUnit;

/** What waiting means when there is no other thread to end the wait. */
public final class Waits {
    private Waits() {}

    public static void checkInterrupt() throws InterruptedException {
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
    }

    /** Lets the time pass, and gives the false that a timed wait then returns. */
    public static boolean timeOut(long timeout, TimeUnit unit) throws InterruptedException {
        checkInterrupt();
        unit.sleep(timeout);
        return false;
    }

    /** Never returns: the result is only there to be thrown. */
    public static Error forever(String method) {
        throw Vm.unsupported(method + ", which would wait for another thread");
    }

    /** Never returns: the result is only there to be thrown. */
    public static Error newThread(String method) {
        throw Vm.unsupported(method + ", which would start a thread");
    }
}
