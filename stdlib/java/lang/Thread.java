package java.lang;

import brvm.vm.Vm;
import java.time.Duration;

/** The one running thread, and others that can be made and described but never started. */
public class Thread implements Runnable {
    public static final int MIN_PRIORITY = 1;
    public static final int NORM_PRIORITY = 5;
    public static final int MAX_PRIORITY = 10;

    private static Thread main;
    private static int unnamed;
    private static long made;
    private static UncaughtExceptionHandler defaultHandler;

    private final long id = ++made;
    private final Runnable task;
    private final ThreadGroup group;
    private String name;
    private int priority = NORM_PRIORITY;
    private boolean daemon;
    private boolean interrupted;
    private ClassLoader loader = main == null ? ClassLoader.getSystemClassLoader() : main.loader;
    private UncaughtExceptionHandler handler;

    public enum State { NEW, RUNNABLE, BLOCKED, WAITING, TIMED_WAITING, TERMINATED }

    @FunctionalInterface
    public interface UncaughtExceptionHandler {
        void uncaughtException(Thread thread, Throwable thrown);
    }

    public Thread() {
        this((ThreadGroup) null, (Runnable) null);
    }

    public Thread(Runnable task) {
        this(null, task);
    }

    public Thread(String name) {
        this(null, null, name);
    }

    public Thread(Runnable task, String name) {
        this(null, task, name);
    }

    public Thread(ThreadGroup group, Runnable task) {
        this(group, task, "Thread-" + unnamed++);
    }

    public Thread(ThreadGroup group, String name) {
        this(group, null, name);
    }

    public Thread(ThreadGroup group, Runnable task, String name, long stackSize) {
        this(group, task, name);
    }

    public Thread(ThreadGroup group, Runnable task, String name) {
        if (name == null) {
            throw new NullPointerException("'name' is null");
        }
        this.group = group;
        this.task = task;
        this.name = name;
    }

    public static Thread currentThread() {
        if (main == null) {
            main = new Thread("main");
        }
        return main;
    }

    public void start() {
        if (this == main) {
            throw new IllegalThreadStateException();
        }
        throw Vm.unsupported("java.lang.Thread.start");
    }

    public static Thread startVirtualThread(Runnable task) {
        throw Vm.unsupported("java.lang.Thread.startVirtualThread");
    }

    public void run() {
        if (task != null) {
            task.run();
        }
    }

    public static void yield() {}

    public static void onSpinWait() {}

    public static void sleep(long millis) throws InterruptedException {
        if (millis < 0) {
            throw new IllegalArgumentException("timeout value is negative");
        }
        if (interrupted()) {
            throw new InterruptedException("sleep interrupted");
        }
        Vm.sleep(millis);
    }

    public static void sleep(long millis, int nanos) throws InterruptedException {
        if (nanos < 0 || nanos > 999_999) {
            throw new IllegalArgumentException("nanosecond timeout value out of range");
        }
        sleep(nanos > 0 && millis >= 0 && millis < Long.MAX_VALUE ? millis + 1 : millis);
    }

    public static void sleep(Duration duration) throws InterruptedException {
        if (!duration.isNegative()) {
            sleep(duration.toMillis(), duration.getNano() % 1_000_000);
        }
    }

    public final void join() throws InterruptedException {
        join(0);
    }

    public final void join(long millis) throws InterruptedException {
        if (millis < 0 || this == main) {
            wait(millis);
        }
    }

    public final void join(long millis, int nanos) throws InterruptedException {
        join(nanos > 0 ? millis + 1 : millis);
    }

    public void interrupt() {
        interrupted = true;
    }

    public boolean isInterrupted() {
        return interrupted;
    }

    public static boolean interrupted() {
        if (main == null || !main.interrupted) {
            return false;
        }
        main.interrupted = false;
        return true;
    }

    public final boolean isAlive() {
        return this == main;
    }

    public final boolean isVirtual() {
        return false;
    }

    public State getState() {
        return this == main ? State.RUNNABLE : State.NEW;
    }

    public long getId() {
        return id;
    }

    public final long threadId() {
        return id;
    }

    public final String getName() {
        return name;
    }

    public final void setName(String name) {
        if (name == null) {
            throw new NullPointerException("name cannot be null");
        }
        this.name = name;
    }

    public final int getPriority() {
        return priority;
    }

    public final void setPriority(int priority) {
        if (priority < MIN_PRIORITY || priority > MAX_PRIORITY) {
            throw new IllegalArgumentException();
        }
        this.priority = priority;
    }

    public final boolean isDaemon() {
        return daemon;
    }

    public final void setDaemon(boolean daemon) {
        if (isAlive()) {
            throw new IllegalThreadStateException();
        }
        this.daemon = daemon;
    }

    public final ThreadGroup getThreadGroup() {
        return group == null ? ThreadGroup.MAIN : group;
    }

    public static int activeCount() {
        return 1;
    }

    public ClassLoader getContextClassLoader() {
        return loader;
    }

    public void setContextClassLoader(ClassLoader loader) {
        this.loader = loader;
    }

    public StackTraceElement[] getStackTrace() {
        return this == main ? new Throwable().getStackTrace() : new StackTraceElement[0];
    }

    public static void dumpStack() {
        new Exception("Stack trace").printStackTrace();
    }

    public static UncaughtExceptionHandler getDefaultUncaughtExceptionHandler() {
        return defaultHandler;
    }

    public static void setDefaultUncaughtExceptionHandler(UncaughtExceptionHandler handler) {
        defaultHandler = handler;
    }

    public UncaughtExceptionHandler getUncaughtExceptionHandler() {
        return handler == null ? getThreadGroup() : handler;
    }

    public void setUncaughtExceptionHandler(UncaughtExceptionHandler handler) {
        this.handler = handler;
    }

    public String toString() {
        return "Thread[#" + id + "," + name + "," + priority + "," + getThreadGroup().getName() + "]";
    }
}
