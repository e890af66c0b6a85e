// Random use of a stamped lock; parking, delays and services that one thread can see through.
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.locks.*;

public class Stamps {
    static String outcome(Callable<Object> action) {
        try {
            return String.valueOf(action.call());
        } catch (NullPointerException | ClassCastException e) {
            return e.getClass().getSimpleName();
        } catch (Exception e) {
            return e.toString();
        }
    }

    static Random random;
    static boolean verbose;

    static int pick(int bound) {
        return random.nextInt(bound);
    }

    /** Prints a digest of the results of random steps, or with an argument to the program each result. */
    static void walk(String name, int steps, Object subject, Callable<Object> step) {
        random = new Random(name.hashCode());
        int digest = 0;
        for (int i = 0; i < steps; i++) {
            String result = outcome(step);
            digest = 31 * digest + result.hashCode();
            if (i % 8 == 0) {
                digest ^= subject.toString().hashCode();
            }
            if (verbose) {
                System.out.println(name + " " + i + " " + result + " " + subject);
            }
        }
        System.out.println(name + " " + digest);
    }

    static Object done(Runnable action) {
        action.run();
        return "done";
    }

    static final long[] STAMPS = new long[3];

    static boolean keep(int slot, long stamp) {
        if (stamp != 0) {
            STAMPS[slot] = stamp;
        }
        return stamp != 0;
    }

    static Object step(StampedLock lock) {
        int slot = pick(3);
        long stamp = STAMPS[slot];
        return switch (pick(10)) {
            case 0 -> keep(slot, lock.tryWriteLock());
            case 1 -> keep(slot, lock.tryReadLock());
            case 2 -> keep(slot, lock.tryOptimisticRead());
            case 3 -> keep(slot, lock.tryConvertToWriteLock(stamp));
            case 4 -> keep(slot, lock.tryConvertToReadLock(stamp));
            case 5 -> lock.validate(stamp);
            case 6 -> done(() -> lock.unlock(stamp));
            case 7 -> lock.tryUnlockRead();
            case 8 -> done(lock.asWriteLock()::unlock);
            default -> lock.isWriteLocked() + " " + lock.getReadLockCount();
        };
    }

    record Due(long at) implements Delayed {
        public long getDelay(TimeUnit unit) {
            return unit.convert(at - System.currentTimeMillis(), TimeUnit.MILLISECONDS);
        }

        public int compareTo(Delayed other) {
            return Long.compare(at, ((Due) other).at);
        }
    }

    public static void main(String[] args) throws InterruptedException {
        verbose = args.length > 0;
        StampedLock lock = new StampedLock();
        walk("StampedLock", 400, "", () -> step(lock));
        LockSupport.unpark(Thread.currentThread());
        LockSupport.park();
        long now = System.currentTimeMillis();
        DelayQueue<Due> queue = new DelayQueue<>(List.of(new Due(now + 3_600_000), new Due(now + 3), new Due(now - 5)));
        System.out.println((queue.poll().at - now) + " " + (queue.take().at - now) + " "
                + queue.poll(1, TimeUnit.MILLISECONDS) + " " + queue.drainTo(new ArrayList<>()) + " " + queue.size());
        System.out.println(
                ServiceLoader.load(Delayed.class).findFirst() + " " + new java.awt.Insets(1, 2, 3, 5).hashCode());
    }
}

// expected output:
// StampedLock 1459237507
// -5 3 null 0 1
// Optional.empty 802
