package java.util.concurrent;

import brvm.util.Waits;

/** A pool of threads for tasks that are due later. It can be made and shut down, but a task would start a thread. */
public class ScheduledThreadPoolExecutor extends ThreadPoolExecutor implements ScheduledExecutorService {
    public ScheduledThreadPoolExecutor(int coreSize) {
        this(coreSize, Executors.defaultThreadFactory());
    }

    public ScheduledThreadPoolExecutor(int coreSize, ThreadFactory factory) {
        super(coreSize, Integer.MAX_VALUE, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<Runnable>(), factory);
    }

    public <V> ScheduledFuture<V> schedule(Callable<V> task, long delay, TimeUnit unit) {
        if (isShutdown()) {
            submit(task);
        }
        throw Waits.newThread("java.util.concurrent.ScheduledThreadPoolExecutor.schedule");
    }

    public ScheduledFuture<?> schedule(Runnable task, long delay, TimeUnit unit) {
        return schedule(Executors.callable(task), delay, unit);
    }

    public ScheduledFuture<?> scheduleAtFixedRate(Runnable task, long delay, long period, TimeUnit unit) {
        return schedule(task, delay, unit);
    }

    public ScheduledFuture<?> scheduleWithFixedDelay(Runnable task, long delay, long period, TimeUnit unit) {
        return schedule(task, delay, unit);
    }
}
