package java.util.concurrent;

import brvm.util.Waits;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A pool of threads. It can be made and shut down, but a task would start a thread. */
public class ThreadPoolExecutor extends AbstractExecutorService {
    private final int coreSize;
    private final int maximumSize;
    private final BlockingQueue<Runnable> queue;
    private boolean shutDown;

    public ThreadPoolExecutor(
            int coreSize, int maximumSize, long keepAlive, TimeUnit unit, BlockingQueue<Runnable> queue) {
        if (coreSize < 0 || maximumSize <= 0 || maximumSize < coreSize || keepAlive < 0) {
            throw new IllegalArgumentException();
        }
        this.coreSize = coreSize;
        this.maximumSize = maximumSize;
        this.queue = Objects.requireNonNull(queue);
    }

    public ThreadPoolExecutor(int coreSize, int maximumSize, long keepAlive, TimeUnit unit,
            BlockingQueue<Runnable> queue, ThreadFactory factory) {
        this(coreSize, maximumSize, keepAlive, unit, queue);
        Objects.requireNonNull(factory);
    }

    public void execute(Runnable task) {
        Objects.requireNonNull(task);
        if (shutDown) {
            throw new RejectedExecutionException("Task " + task + " rejected from " + this);
        }
        throw Waits.newThread("java.util.concurrent.ThreadPoolExecutor.execute");
    }

    public void shutdown() {
        shutDown = true;
    }

    public List<Runnable> shutdownNow() {
        shutDown = true;
        List<Runnable> waiting = new ArrayList<Runnable>();
        queue.drainTo(waiting);
        return waiting;
    }

    public boolean isShutdown() {
        return shutDown;
    }

    public boolean isTerminated() {
        return shutDown;
    }

    public boolean awaitTermination(long timeout, TimeUnit unit) throws InterruptedException {
        return shutDown || Waits.timeOut(timeout, unit);
    }

    public int getCorePoolSize() {
        return coreSize;
    }

    public int getMaximumPoolSize() {
        return maximumSize;
    }

    public BlockingQueue<Runnable> getQueue() {
        return queue;
    }

    public int getPoolSize() {
        return 0;
    }

    public int getActiveCount() {
        return 0;
    }

    public long getTaskCount() {
        return 0;
    }

    public long getCompletedTaskCount() {
        return 0;
    }

    protected void finalize() {}
}
