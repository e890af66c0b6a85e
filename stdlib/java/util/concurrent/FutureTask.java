package java.util.concurrent;

import brvm.util.Waits;
import java.util.Objects;

/** A task that keeps its result. */
public class FutureTask<V> implements RunnableFuture<V> {
    private final Callable<V> task;
    private Future.State state = Future.State.RUNNING;
    private boolean started;
    private V result;
    private Throwable failure;

    public FutureTask(Callable<V> task) {
        this.task = Objects.requireNonNull(task);
    }

    public FutureTask(Runnable task, V result) {
        this(Executors.callable(task, result));
    }

    public void run() {
        if (started || isDone()) {
            return;
        }
        started = true;
        V value;
        try {
            value = task.call();
        } catch (Throwable thrown) {
            setException(thrown);
            return;
        }
        set(value);
    }

    private boolean end(Future.State outcome, V value, Throwable thrown) {
        if (isDone()) {
            return false;
        }
        state = outcome;
        result = value;
        failure = thrown;
        done();
        return true;
    }

    protected void set(V value) {
        end(Future.State.SUCCESS, value, null);
    }

    protected void setException(Throwable thrown) {
        end(Future.State.FAILED, null, thrown);
    }

    protected void done() {}

    public boolean cancel(boolean interrupt) {
        return end(Future.State.CANCELLED, null, null);
    }

    public boolean isCancelled() {
        return state == Future.State.CANCELLED;
    }

    public boolean isDone() {
        return state != Future.State.RUNNING;
    }

    public V get() throws InterruptedException, ExecutionException {
        if (!isDone()) {
            Waits.checkInterrupt();
            throw Waits.forever("java.util.concurrent.FutureTask.get");
        }
        if (isCancelled()) {
            throw new CancellationException();
        }
        if (state == Future.State.FAILED) {
            throw new ExecutionException(failure);
        }
        return result;
    }

    public V get(long timeout, TimeUnit unit) throws InterruptedException, ExecutionException, TimeoutException {
        if (!isDone() && !Waits.timeOut(timeout, unit)) {
            throw new TimeoutException();
        }
        return get();
    }
}
