import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.concurrent.Callable;

// The one thread, its variables and interrupts, references, properties and chained throwables.
public class Threads {
    static void show(Callable<Object> action) {
        try {
            System.out.println(action.call());
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) {
        Thread main = Thread.currentThread();
        show(()
                        -> main.getName() + " " + main.isAlive() + " " + main.getState() + " "
                        + main.getThreadGroup().getName() + " " + main.getStackTrace()[0].getMethodName());
        Thread other = new Thread(() -> System.out.println("ran on " + Thread.currentThread().getName()));
        other.run();
        show(() -> {
            other.join();
            return other.getName() + " " + other.getState();
        });
        main.interrupt();
        show(() -> {
            Thread.sleep(10_000);
            return "slept";
        });
        show(() -> Thread.interrupted());
        show(() -> {
            long start = System.nanoTime();
            Thread.sleep(2);
            return System.nanoTime() - start >= 2_000_000;
        });
        int[] made = {0};
        ThreadLocal<Integer> local = ThreadLocal.withInitial(() -> ++made[0]);
        local.set(local.get() + 10);
        show(local::get);
        local.remove();
        show(local::get);
        ReferenceQueue<String> queue = new ReferenceQueue<>();
        WeakReference<String> weak = new WeakReference<>("held", queue);
        show(()
                        -> weak.get() + " " + queue.poll() + " " + weak.enqueue() + " " + weak.get() + " "
                        + (queue.poll() == weak));
        System.setProperty("size", "0x10");
        show(()
                        -> Integer.getInteger("size") + " " + System.getProperty("absent", "fallback") + " "
                        + System.getProperty("file.separator"));
        PrintStream console = System.out;
        ByteArrayOutputStream caught = new ByteArrayOutputStream();
        System.setOut(new PrintStream(caught));
        System.out.printf("%s é", "redirected");
        System.setOut(console);
        show(caught::toString);
        Exception chained = new IllegalStateException("outer", new IOException("inner"));
        chained.addSuppressed(new Error());
        chained.printStackTrace(System.out);
        show(() -> chained.initCause(null));
    }
}

// expected output:
// main true RUNNABLE main getStackTrace
// ran on main
// Thread-0 NEW
// java.lang.InterruptedException: sleep interrupted
// false
// true
// 11
// 2
// held null true null true
// 16 fallback /
// redirected é
// java.lang.IllegalStateException: outer
// 	at Threads.main(Threads.java:61)
// 	Suppressed: java.lang.Error
// 		at Threads.main(Threads.java:62)
// Caused by: java.io.IOException: inner
// 	... 1 more
// java.lang.IllegalStateException: Can't overwrite cause with a null
