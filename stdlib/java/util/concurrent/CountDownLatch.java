package java.util.concurrent;

import brvm.util.Waits;

/** A gate that opens when its count reaches zero. */
public class CountDownLatch {
    private int count;

    public CountDownLatch(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("count < 0");
        }
        this.count = count;
    }

    public void countDown() {
        if (count > 0) {
            count--;
        }
    }

    public long getCount() {
        return count;
    }

    public void await() throws InterruptedException {
        Waits.checkInterrupt();
        if (count > 0) {
            throw Waits.forever("java.util.concurrent.CountDownLatch.await");
        }
    }

    public boolean await(long timeout, TimeUnit unit) throws InterruptedException {
        Waits.checkInterrupt();
        return count == 0 || Waits.timeOut(timeout, unit);
    }

    public String toString() {
        return super.toString() + "[Count = " + count + "]";
    }
}
