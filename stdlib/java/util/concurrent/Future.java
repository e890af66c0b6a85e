package java.util.concurrent;

/** The result of a task, which may not have ended yet. */
public interface Future<V> {
    boolean cancel(boolean interrupt);
    boolean isCancelled();
    boolean isDone();
    V get() throws InterruptedException, ExecutionException;
    V get(long timeout, TimeUnit unit) throws InterruptedException, ExecutionException, TimeoutException;

    enum State { RUNNING, SUCCESS, FAILED, CANCELLED }

    default State state() {
        return !isDone()                                    ? State.RUNNING
                : isCancelled()                             ? State.CANCELLED
                : CompletableFuture.failureOf(this) == null ? State.SUCCESS
                                                            : State.FAILED;
    }

    default V resultNow() {
        if (state() != State.SUCCESS) {
            throw CompletableFuture.wrongState(this);
        }
        try {
            return get();
        } catch (InterruptedException | ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }

    default Throwable exceptionNow() {
        if (state() != State.FAILED) {
            throw CompletableFuture.wrongState(this);
        }
        return CompletableFuture.failureOf(this);
    }
}
