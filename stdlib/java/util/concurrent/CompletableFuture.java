package java.util.concurrent;

import brvm.util.Waits;
import java.util.ArrayList;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A future that is completed by a call, and then runs the steps attached to it. The default executor would start a
 * thread.
 */
public class CompletableFuture<T> implements Future<T>, CompletionStage<T> {
    private static final Executor AT_ONCE = task -> task.run();
    private static final Executor COMMON_POOL = task -> {
        throw Waits.newThread("an asynchronous step of java.util.concurrent.CompletableFuture");
    };
    private boolean done;
    private T result;
    private Throwable failure;
    /** They run latest first. */
    private final ArrayList<Runnable> dependents = new ArrayList<Runnable>();

    public CompletableFuture() {}

    public static <U> CompletableFuture<U> completedFuture(U value) {
        CompletableFuture<U> future = new CompletableFuture<U>();
        future.complete(value);
        return future;
    }

    public static <U> CompletableFuture<U> failedFuture(Throwable failure) {
        CompletableFuture<U> future = new CompletableFuture<U>();
        future.completeExceptionally(failure);
        return future;
    }

    public static <U> CompletionStage<U> completedStage(U value) {
        return completedFuture(value);
    }

    public static <U> CompletionStage<U> failedStage(Throwable failure) {
        return failedFuture(failure);
    }

    public static <U> CompletableFuture<U> supplyAsync(Supplier<U> supplier) {
        return supplyAsync(supplier, COMMON_POOL);
    }

    public static <U> CompletableFuture<U> supplyAsync(Supplier<U> supplier, Executor executor) {
        return new CompletableFuture<U>().completeAsync(supplier, executor);
    }

    public static CompletableFuture<Void> runAsync(Runnable task) {
        return runAsync(task, COMMON_POOL);
    }

    public static CompletableFuture<Void> runAsync(Runnable task, Executor executor) {
        Objects.requireNonNull(task);
        return CompletableFuture.<Void>supplyAsync(() -> {
            task.run();
            return null;
        }, executor);
    }

    public CompletableFuture<T> completeAsync(Supplier<? extends T> supplier, Executor executor) {
        Objects.requireNonNull(supplier);
        executor.execute(() -> attempt(() -> complete(supplier.get())));
        return this;
    }

    public static CompletableFuture<Void> allOf(CompletableFuture<?>... futures) {
        CompletableFuture<Void> all = new CompletableFuture<Void>();
        CompletableFuture<?>[] parts = futures.clone();
        int[] pending = {parts.length + 1};
        Runnable arrive = () -> {
            if (--pending[0] > 0) {
                return;
            }
            for (CompletableFuture<?> part : parts) {
                if (part.failure != null) {
                    all.fail(part.failure);
                }
            }
            all.complete(null);
        };
        for (CompletableFuture<?> part : parts) {
            part.whenDone(arrive);
        }
        arrive.run();
        return all;
    }

    public static CompletableFuture<Object> anyOf(CompletableFuture<?>... futures) {
        CompletableFuture<Object> any = new CompletableFuture<Object>();
        for (CompletableFuture<?> part : futures) {
            any.follow(part);
        }
        return any;
    }

    /** What a future that has ended threw, or null. */
    static Throwable failureOf(Future<?> future) {
        try {
            future.get();
            return null;
        } catch (ExecutionException e) {
            return e.getCause();
        } catch (InterruptedException e) {
            return e;
        }
    }

    static IllegalStateException wrongState(Future<?> future) {
        if (future instanceof CompletableFuture) {
            return new IllegalStateException();
        }
        return new IllegalStateException(switch (future.state()) {
            case RUNNING -> "Task has not completed";
            case SUCCESS -> "Task completed with a result";
            case FAILED -> "Task completed with exception";
            case CANCELLED -> "Task was cancelled";
        });
    }

    private boolean end(T value, Throwable thrown) {
        if (done) {
            return false;
        }
        done = true;
        result = value;
        failure = thrown;
        while (!dependents.isEmpty()) {
            dependents.removeLast().run();
        }
        return true;
    }

    private static CompletionException wrapped(Throwable thrown) {
        return thrown instanceof CompletionException e ? e : new CompletionException(thrown);
    }

    private void fail(Throwable thrown) {
        end(null, wrapped(thrown));
    }

    private void attempt(Runnable step) {
        try {
            step.run();
        } catch (Throwable thrown) {
            fail(thrown);
        }
    }

    private void whenDone(Runnable dependent) {
        if (done) {
            dependent.run();
        } else {
            dependents.add(dependent);
        }
    }

    private void follow(CompletableFuture<? extends T> other) {
        CompletableFuture<T> leader = (CompletableFuture<T>) other;
        leader.whenDone(() -> end(leader.result, leader.failure == null ? null : wrapped(leader.failure)));
    }

    /**
     * A future that {@code step} completes once this one has ended. The program's {@code function} is only checked for
     * null.
     */
    private <U> CompletableFuture<U> onEnd(Executor executor, Object function, Consumer<CompletableFuture<U>> step) {
        if (executor == null || function == null) {
            throw new NullPointerException();
        }
        CompletableFuture<U> next = this.<U>newIncompleteFuture();
        whenDone(() -> {
            if (!next.done) {
                next.attempt(() -> executor.execute(() -> next.attempt(() -> step.accept(next))));
            }
        });
        return next;
    }

    private <U> CompletableFuture<U> onSuccess(
            Executor executor, Object function, Consumer<CompletableFuture<U>> step) {
        Objects.requireNonNull(executor);
        return this.<U>onEnd(AT_ONCE, function, next -> {
            if (failure != null) {
                next.fail(failure);
            } else {
                executor.execute(() -> next.attempt(() -> step.accept(next)));
            }
        });
    }

    public boolean complete(T value) {
        return end(value, null);
    }

    public boolean completeExceptionally(Throwable thrown) {
        return end(null, Objects.requireNonNull(thrown));
    }

    public boolean cancel(boolean interrupt) {
        return end(null, new CancellationException()) || isCancelled();
    }

    public boolean isDone() {
        return done;
    }

    public boolean isCancelled() {
        return failure instanceof CancellationException;
    }

    public boolean isCompletedExceptionally() {
        return failure != null;
    }

    public int getNumberOfDependents() {
        return dependents.size();
    }

    private void checkEnded(String method) {
        if (!done) {
            throw Waits.forever("java.util.concurrent.CompletableFuture." + method);
        }
        if (isCancelled()) {
            throw(CancellationException) new CancellationException(method).initCause(failure);
        }
    }

    public T join() {
        checkEnded("join");
        if (failure != null) {
            throw wrapped(failure);
        }
        return result;
    }

    public T getNow(T otherwise) {
        if (!done) {
            return otherwise;
        }
        checkEnded("getNow");
        return join();
    }

    public T get() throws InterruptedException, ExecutionException {
        if (!done) {
            Waits.checkInterrupt();
        }
        checkEnded("get");
        if (failure != null) {
            throw new ExecutionException(failure instanceof CompletionException && failure.getCause() != null
                            ? failure.getCause()
                            : failure);
        }
        return result;
    }

    public T get(long timeout, TimeUnit unit) throws InterruptedException, ExecutionException, TimeoutException {
        if (!done && !Waits.timeOut(timeout, unit)) {
            throw new TimeoutException();
        }
        return get();
    }

    public CompletableFuture<T> orTimeout(long timeout, TimeUnit unit) {
        if (!done) {
            throw Waits.newThread("java.util.concurrent.CompletableFuture.orTimeout");
        }
        return this;
    }

    public CompletableFuture<T> completeOnTimeout(T value, long timeout, TimeUnit unit) {
        return orTimeout(timeout, unit);
    }

    public <U> CompletableFuture<U> newIncompleteFuture() {
        return new CompletableFuture<U>();
    }

    public Executor defaultExecutor() {
        return COMMON_POOL;
    }

    public CompletableFuture<T> toCompletableFuture() {
        return this;
    }

    public CompletableFuture<T> copy() {
        CompletableFuture<T> copy = this.<T>newIncompleteFuture();
        copy.follow(this);
        return copy;
    }

    public String toString() {
        return super.toString()
                + (failure != null                     ? "[Completed exceptionally: " + failure + "]"
                                : done                 ? "[Completed normally]"
                                : dependents.isEmpty() ? "[Not completed]"
                                                       : "[Not completed, " + dependents.size() + " dependents]");
    }

    public <U> CompletableFuture<U> thenApply(Function<? super T, ? extends U> function) {
        return this.<U>thenApplyAsync(function, AT_ONCE);
    }

    public <U> CompletableFuture<U> thenApplyAsync(Function<? super T, ? extends U> function) {
        return this.<U>thenApplyAsync(function, defaultExecutor());
    }

    public <U> CompletableFuture<U> thenApplyAsync(Function<? super T, ? extends U> function, Executor executor) {
        return this.<U>onSuccess(executor, function, next -> next.complete(function.apply(result)));
    }

    public CompletableFuture<Void> thenAccept(Consumer<? super T> action) {
        return thenAcceptAsync(action, AT_ONCE);
    }

    public CompletableFuture<Void> thenAcceptAsync(Consumer<? super T> action) {
        return thenAcceptAsync(action, defaultExecutor());
    }

    public CompletableFuture<Void> thenAcceptAsync(Consumer<? super T> action, Executor executor) {
        return this.<Void>onSuccess(executor, action, next -> {
            action.accept(result);
            next.complete(null);
        });
    }

    public CompletableFuture<Void> thenRun(Runnable action) {
        return thenRunAsync(action, AT_ONCE);
    }

    public CompletableFuture<Void> thenRunAsync(Runnable action) {
        return thenRunAsync(action, defaultExecutor());
    }

    public CompletableFuture<Void> thenRunAsync(Runnable action, Executor executor) {
        Objects.requireNonNull(action);
        return thenAcceptAsync(value -> action.run(), executor);
    }

    public <U> CompletableFuture<U> thenCompose(Function<? super T, ? extends CompletionStage<U>> function) {
        return this.<U>thenComposeAsync(function, AT_ONCE);
    }

    public <U> CompletableFuture<U> thenComposeAsync(Function<? super T, ? extends CompletionStage<U>> function) {
        return this.<U>thenComposeAsync(function, defaultExecutor());
    }

    public <U> CompletableFuture<U> thenComposeAsync(
            Function<? super T, ? extends CompletionStage<U>> function, Executor executor) {
        return this.<U>onSuccess(executor, function, next -> next.follow(function.apply(result).toCompletableFuture()));
    }

    public <U, V> CompletableFuture<V> thenCombine(
            CompletionStage<? extends U> other, BiFunction<? super T, ? super U, ? extends V> function) {
        return this.<U, V>thenCombineAsync(other, function, AT_ONCE);
    }

    public <U, V> CompletableFuture<V> thenCombineAsync(
            CompletionStage<? extends U> other, BiFunction<? super T, ? super U, ? extends V> function) {
        return this.<U, V>thenCombineAsync(other, function, defaultExecutor());
    }

    public <U, V> CompletableFuture<V> thenCombineAsync(CompletionStage<? extends U> other,
            BiFunction<? super T, ? super U, ? extends V> function, Executor executor) {
        CompletableFuture<? extends U> second = other.toCompletableFuture();
        return allOf(this, second)
                .<V>onSuccess(executor, function, next -> next.complete(function.apply(result, second.join())));
    }

    public <U> CompletableFuture<Void> thenAcceptBoth(
            CompletionStage<? extends U> other, BiConsumer<? super T, ? super U> action) {
        return this.<U>thenAcceptBothAsync(other, action, AT_ONCE);
    }

    public <U> CompletableFuture<Void> thenAcceptBothAsync(
            CompletionStage<? extends U> other, BiConsumer<? super T, ? super U> action) {
        return this.<U>thenAcceptBothAsync(other, action, defaultExecutor());
    }

    public <U> CompletableFuture<Void> thenAcceptBothAsync(
            CompletionStage<? extends U> other, BiConsumer<? super T, ? super U> action, Executor executor) {
        return this.<U, Void>thenCombineAsync(other, (a, b) -> {
            action.accept(a, b);
            return null;
        }, executor);
    }

    public CompletableFuture<Void> runAfterBoth(CompletionStage<?> other, Runnable action) {
        return runAfterBothAsync(other, action, AT_ONCE);
    }

    public CompletableFuture<Void> runAfterBothAsync(CompletionStage<?> other, Runnable action) {
        return runAfterBothAsync(other, action, defaultExecutor());
    }

    public CompletableFuture<Void> runAfterBothAsync(CompletionStage<?> other, Runnable action, Executor executor) {
        return allOf(this, other.toCompletableFuture()).thenRunAsync(action, executor);
    }

    public <U> CompletableFuture<U> applyToEither(CompletionStage<? extends T> other, Function<? super T, U> function) {
        return this.<U>applyToEitherAsync(other, function, AT_ONCE);
    }

    public <U> CompletableFuture<U> applyToEitherAsync(
            CompletionStage<? extends T> other, Function<? super T, U> function) {
        return this.<U>applyToEitherAsync(other, function, defaultExecutor());
    }

    public <U> CompletableFuture<U> applyToEitherAsync(
            CompletionStage<? extends T> other, Function<? super T, U> function, Executor executor) {
        return anyOf(this, other.toCompletableFuture()).<U>thenApplyAsync(value -> function.apply((T) value), executor);
    }

    public CompletableFuture<Void> acceptEither(CompletionStage<? extends T> other, Consumer<? super T> action) {
        return acceptEitherAsync(other, action, AT_ONCE);
    }

    public CompletableFuture<Void> acceptEitherAsync(CompletionStage<? extends T> other, Consumer<? super T> action) {
        return acceptEitherAsync(other, action, defaultExecutor());
    }

    public CompletableFuture<Void> acceptEitherAsync(
            CompletionStage<? extends T> other, Consumer<? super T> action, Executor executor) {
        return anyOf(this, other.toCompletableFuture()).thenAcceptAsync(value -> action.accept((T) value), executor);
    }

    public CompletableFuture<Void> runAfterEither(CompletionStage<?> other, Runnable action) {
        return runAfterEitherAsync(other, action, AT_ONCE);
    }

    public CompletableFuture<Void> runAfterEitherAsync(CompletionStage<?> other, Runnable action) {
        return runAfterEitherAsync(other, action, defaultExecutor());
    }

    public CompletableFuture<Void> runAfterEitherAsync(CompletionStage<?> other, Runnable action, Executor executor) {
        return anyOf(this, other.toCompletableFuture()).thenRunAsync(action, executor);
    }

    public <U> CompletableFuture<U> handle(BiFunction<? super T, Throwable, ? extends U> function) {
        return this.<U>handleAsync(function, AT_ONCE);
    }

    public <U> CompletableFuture<U> handleAsync(BiFunction<? super T, Throwable, ? extends U> function) {
        return this.<U>handleAsync(function, defaultExecutor());
    }

    public <U> CompletableFuture<U> handleAsync(
            BiFunction<? super T, Throwable, ? extends U> function, Executor executor) {
        return this.<U>onEnd(executor, function, next -> next.complete(function.apply(result, failure)));
    }

    public CompletableFuture<T> whenComplete(BiConsumer<? super T, ? super Throwable> action) {
        return whenCompleteAsync(action, AT_ONCE);
    }

    public CompletableFuture<T> whenCompleteAsync(BiConsumer<? super T, ? super Throwable> action) {
        return whenCompleteAsync(action, defaultExecutor());
    }

    public CompletableFuture<T> whenCompleteAsync(BiConsumer<? super T, ? super Throwable> action, Executor executor) {
        return this.<T>onEnd(executor, action, next -> {
            try {
                action.accept(result, failure);
            } catch (Throwable thrown) {
                if (failure == null) {
                    throw thrown;
                }
                if (thrown != failure) {
                    failure.addSuppressed(thrown);
                }
            }
            next.follow(this);
        });
    }

    public CompletableFuture<T> exceptionally(Function<Throwable, ? extends T> function) {
        return exceptionallyAsync(function, AT_ONCE);
    }

    public CompletableFuture<T> exceptionallyAsync(Function<Throwable, ? extends T> function) {
        return exceptionallyAsync(function, defaultExecutor());
    }

    public CompletableFuture<T> exceptionallyAsync(Function<Throwable, ? extends T> function, Executor executor) {
        return this.<T>onEnd(
                executor, function, next -> next.complete(failure == null ? result : function.apply(failure)));
    }

    public CompletableFuture<T> exceptionallyCompose(Function<Throwable, ? extends CompletionStage<T>> function) {
        return exceptionallyComposeAsync(function, AT_ONCE);
    }

    public CompletableFuture<T> exceptionallyComposeAsync(Function<Throwable, ? extends CompletionStage<T>> function) {
        return exceptionallyComposeAsync(function, defaultExecutor());
    }

    public CompletableFuture<T> exceptionallyComposeAsync(
            Function<Throwable, ? extends CompletionStage<T>> function, Executor executor) {
        return this.<T>onEnd(executor, function,
                next -> next.follow(failure == null ? this : function.apply(failure).toCompletableFuture()));
    }
}
