// Atomics, locks, blocking queues and time units, as one thread sees them.
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

public class OneThread {
    static String outcome(Callable<Object> action) {
        try {
            return String.valueOf(action.call());
        } catch (NullPointerException | ClassCastException e) {
            return e.getClass().getSimpleName();
        } catch (Exception e) {
            return e.toString();
        }
    }

    static void show(Callable<Object> action) {
        System.out.println(outcome(action));
    }

    static Object held(ReentrantLock lock) throws InterruptedException {
        lock.lock();
        lock.tryLock();
        Condition condition = lock.newCondition();
        condition.signalAll();
        boolean signalled = condition.await(1, TimeUnit.MILLISECONDS);
        lock.unlock();
        return signalled + " " + lock.getHoldCount() + lock.isLocked();
    }

    static Object upgrade(ReentrantReadWriteLock pair) {
        pair.readLock().lock();
        boolean first = pair.writeLock().tryLock();
        pair.readLock().unlock();
        return first + " " + pair.writeLock().tryLock() + pair.readLock().tryLock();
    }

    static Object growWhileWalking() {
        Map<Integer, Integer> map = new ConcurrentHashMap<>();
        for (int i = 0; i < 8; i++) {
            map.put(i * 5, i);
        }
        List<Integer> seen = new ArrayList<>();
        for (int key : map.keySet()) {
            seen.add(key);
            if (map.size() < 40) {
                map.put(key + 100, 0);
                map.put(key * 3 + 211, 0);
            }
        }
        return seen + " " + map.keySet();
    }

    public static void main(String[] args) {
        AtomicInteger number = new AtomicInteger(5);
        AtomicReference<String> text = new AtomicReference<>("a");
        AtomicLongArray array = new AtomicLongArray(2);
        LongAdder adder = new LongAdder();
        adder.add(4);
        adder.increment();
        show(()
                        -> number.getAndIncrement() + " " + number.addAndGet(4) + number.compareAndSet(9, 0)
                        + number.compareAndSet(10, 1) + number.accumulateAndGet(7, Math::max)
                        + number.getAndUpdate(e -> - e) + number);
        show(()
                        -> text.updateAndGet(e -> e + "b") + text.compareAndSet(new String("ab"), "")
                        + text.getAndSet(null) + text);
        show(() -> array.getAndAdd(1, 3) + " " + array + adder.sumThenReset() + adder);
        show(() -> array.get(2));
        show(() -> new AtomicBoolean().compareAndSet(false, true));
        show(() -> held(new ReentrantLock()));
        show(() -> upgrade(new ReentrantReadWriteLock()));
        show(() -> new ReentrantLock().newCondition().await(1, TimeUnit.SECONDS));
        show(() -> growWhileWalking());
        BlockingQueue<Integer> queue = new ArrayBlockingQueue<>(1);
        Semaphore permits = new Semaphore(2);
        CountDownLatch latch = new CountDownLatch(1);
        show(()
                        -> queue.poll(1, TimeUnit.MILLISECONDS) + " " + queue.offer(1)
                        + queue.offer(2, 1, TimeUnit.MILLISECONDS) + queue.remainingCapacity() + queue.take());
        show(() -> permits.tryAcquire(2) + " " + permits.tryAcquire() + permits.availablePermits());
        show(() -> latch.await(1, TimeUnit.MILLISECONDS) + " " + latch.getCount());
        show(() -> new CyclicBarrier(1).await());
        show(()
                        -> TimeUnit.HOURS.toMillis(3) + " " + TimeUnit.NANOSECONDS.toSeconds(-1999999999) + " "
                        + TimeUnit.DAYS.toNanos(1L << 40) + " " + TimeUnit.MINUTES.convert(3, TimeUnit.DAYS));
        Thread.currentThread().interrupt();
        show(() -> queue.take());
    }
}

// expected output:
// 5 10falsetrue77-7
// abfalseabnull
// 0 [0, 3]50
// java.lang.ArrayIndexOutOfBoundsException: Index 2 out of bounds for length 2
// true
// false 1true
// false truetrue
// java.lang.IllegalMonitorStateException
// [0, 35, 211, 100, 20, 5, 135, 311, 200, 616, 120, 1144, 105, 25, 10, 2059, 235, 811, 411, 571, 3643, 844, 716, 300, 220, 1244, 316, 205, 125, 526, 110, 30, 286, 15, 271, 2159, 511] [0, 5, 135, 200, 10, 2059, 844, 716, 205, 526, 15, 271, 211, 20, 25, 411, 220, 1244, 30, 286, 226, 35, 100, 616, 105, 235, 811, 300, 110, 2159, 241, 6388, 311, 120, 1144, 571, 3643, 316, 125, 511]
// null truefalse01
// true false0
// false 1
// 0
// 10800000 -1 9223372036854775807 4320
// java.lang.InterruptedException
