package java.util.concurrent;

import brvm.util.Waits;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** An executor service built on {@code execute}. */
public abstract class AbstractExecutorService implements ExecutorService {
    public AbstractExecutorService() {}

    protected <T> RunnableFuture<T> newTaskFor(Runnable task, T result) {
        return new FutureTask<T>(task, result);
    }

    protected <T> RunnableFuture<T> newTaskFor(Callable<T> task) {
        return new FutureTask<T>(task);
    }

    private <T> Future<T> start(RunnableFuture<T> future) {
        execute(future);
        return future;
    }

    public <T> Future<T> submit(Callable<T> task) {
        return start(newTaskFor(task));
    }

    public <T> Future<T> submit(Runnable task, T result) {
        return start(newTaskFor(task, result));
    }

    public Future<?> submit(Runnable task) {
        return this.<Object>submit(task, null);
    }

    private <T> Future<T> complete(Callable<T> task) {
        Future<T> future = submit(task);
        if (!future.isDone()) {
            throw Waits.forever("java.util.concurrent.ExecutorService.invokeAll");
        }
        return future;
    }

    public <T> List<Future<T>> invokeAll(Collection<? extends Callable<T>> tasks) throws InterruptedException {
        List<Future<T>> futures = new ArrayList<Future<T>>();
        for (Callable<T> task : tasks) {
            futures.add(complete(task));
        }
        return futures;
    }

    public <T> List<Future<T>> invokeAll(Collection<? extends Callable<T>> tasks, long timeout, TimeUnit unit)
            throws InterruptedException {
        return this.<T>invokeAll(tasks);
    }

    public <T> T invokeAny(Collection<? extends Callable<T>> tasks) throws InterruptedException, ExecutionException {
        ExecutionException last = null;
        for (Callable<T> task : tasks) {
            try {
                return complete(task).get();
            } catch (ExecutionException e) {
                last = e;
            }
        }
        if (last == null) {
            throw new IllegalArgumentException();
        }
        throw last;
    }

    public <T> T invokeAny(Collection<? extends Callable<T>> tasks, long timeout, TimeUnit unit)
            throws InterruptedException, ExecutionException, TimeoutException {
        return this.<T>invokeAny(tasks);
    }
}
