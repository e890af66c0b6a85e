package java.util.concurrent;

import brvm.util.Waits;

/** A meeting point for a number of threads. Only a barrier for one can be passed. */
public class CyclicBarrier {
    private final int parties;
    private final Runnable action;
    private boolean broken;

    public CyclicBarrier(int parties) {
        this(parties, null);
    }

    public CyclicBarrier(int parties, Runnable action) {
        if (parties <= 0) {
            throw new IllegalArgumentException();
        }
        this.parties = parties;
        this.action = action;
    }

    public int await() throws InterruptedException, BrokenBarrierException {
        if (broken) {
            throw new BrokenBarrierException();
        }
        broken = true;
        Waits.checkInterrupt();
        if (parties > 1) {
            throw Waits.forever("java.util.concurrent.CyclicBarrier.await");
        }
        if (action != null) {
            action.run();
        }
        broken = false;
        return 0;
    }

    public int await(long timeout, TimeUnit unit)
            throws InterruptedException, BrokenBarrierException, TimeoutException {
        if (parties == 1 || broken) {
            return await();
        }
        broken = true;
        Waits.timeOut(timeout, unit);
        throw new TimeoutException();
    }

    public int getParties() {
        return parties;
    }

    public int getNumberWaiting() {
        return 0;
    }

    public boolean isBroken() {
        return broken;
    }

    public void reset() {
        broken = false;
    }
}
