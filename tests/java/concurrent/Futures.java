// Futures that are completed by the program's one thread.
import java.util.*;
import java.util.concurrent.*;

public class Futures {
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

    static CompletableFuture<Integer> ready(int value) {
        return CompletableFuture.completedFuture(value);
    }

    static Object order() {
        List<String> log = new ArrayList<>();
        CompletableFuture<String> future = new CompletableFuture<>();
        future.thenAccept(e -> log.add("first " + e));
        future.thenApply(e -> e + "!").thenAccept(log::add);
        log.add(future.getNow("pending"));
        future.complete("x");
        return log + " " + future.complete("y");
    }

    static Object run(Callable<Object> body) throws Exception {
        FutureTask<Object> task = new FutureTask<>(body);
        task.run();
        return task.state() + " " + task.get();
    }

    static Object cancelled() {
        CompletableFuture<Object> future = new CompletableFuture<>();
        CompletableFuture<Object> next = future.thenApply(e -> e);
        future.cancel(true);
        System.out.println(future.isCancelled() + " " + next.isCancelled() + " " + outcome(next::join));
        return future.join();
    }

    static Object idlePool() throws InterruptedException {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        pool.shutdown();
        return pool.awaitTermination(1, TimeUnit.SECONDS);
    }

    public static void main(String[] args) {
        CompletableFuture<Integer> failed = CompletableFuture.failedFuture(new IllegalStateException("no"));
        show(() -> order());
        show(() -> ready(2).thenCombine(ready(3), (a, b) -> a * b).thenCompose(e -> ready(e + 1)).join());
        show(() -> ready(0).thenApply(e -> 1 / e).get());
        show(() -> failed.join());
        show(() -> failed.exceptionally(e -> e.toString().length()).join());
        show(() -> failed.thenApply(e -> e).handle((e, thrown) -> thrown).join());
        show(() -> failed.whenComplete((e, thrown) -> {}).get());
        show(() -> CompletableFuture.allOf(ready(1), failed).isCompletedExceptionally());
        show(() -> CompletableFuture.anyOf(new CompletableFuture<>(), ready(4)).join());
        show(() -> CompletableFuture.supplyAsync(() -> "direct", Runnable::run).join());
        show(() -> new CompletableFuture<>().get(1, TimeUnit.MILLISECONDS));
        show(() -> failed.resultNow());
        show(() -> cancelled());
        show(() -> run(() -> 1));
        show(() -> run(() -> List.of().getFirst()));
        show(() -> idlePool());
    }
}

// expected output:
// [pending, x!, first x] false
// 7
// java.util.concurrent.ExecutionException: java.lang.ArithmeticException: / by zero
// java.util.concurrent.CompletionException: java.lang.IllegalStateException: no
// 35
// java.util.concurrent.CompletionException: java.lang.IllegalStateException: no
// java.util.concurrent.ExecutionException: java.lang.IllegalStateException: no
// true
// 4
// direct
// java.util.concurrent.TimeoutException
// java.lang.IllegalStateException
// true false java.util.concurrent.CompletionException: java.util.concurrent.CancellationException
// java.util.concurrent.CancellationException: join
// SUCCESS 1
// java.util.concurrent.ExecutionException: java.util.NoSuchElementException
// true
