import java.io.File;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.net.URL;
import java.net.URLClassLoader;

/**
 * Times isolated laps in one warm JVM, for bench-jdk: each lap loads the program's classes with a new class loader and
 * runs one JUnit 3 or 4 test. JUnit itself is loaded once. Arguments: CLASSES CLASS METHOD SECONDS cpu|wall.
 * Warms up for that long, measures for as long, and prints the mean seconds of a lap.
 */
public class WarmLaps {
    static void lap(URL classes, String className, String method) throws Exception {
        Class<?> core = Class.forName("org.junit.runner.JUnitCore");
        Class<?> request = Class.forName("org.junit.runner.Request");
        try (URLClassLoader loader = new URLClassLoader(new URL[] {classes}, WarmLaps.class.getClassLoader())) {
            Thread.currentThread().setContextClassLoader(loader);
            Object test = request.getMethod("method", Class.class, String.class)
                                  .invoke(null, loader.loadClass(className), method);
            Object result = core.getMethod("run", request).invoke(core.getConstructor().newInstance(), test);
            String failures = result.getClass().getMethod("getFailures").invoke(result).toString();
            if (failures.contains("initializationError")) {
                throw new IllegalArgumentException("the test did not start: " + failures);
            }
        }
    }

    /** Processor time is this thread's alone, without the JVM's compilers and collectors. */
    static long nanos(String clock) {
        return clock.equals("cpu") ? ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() : System.nanoTime();
    }

    static double secondsPerLap(String[] args) throws Exception {
        URL classes = new File(args[0]).toURI().toURL();
        long start = nanos(args[4]);
        for (int laps = 1;; laps++) {
            lap(classes, args[1], args[2]);
            double seconds = (nanos(args[4]) - start) / 1e9;
            if (seconds >= Double.parseDouble(args[3])) {
                return seconds / laps;
            }
        }
    }

    public static void main(String[] args) throws Exception {
        PrintStream out = System.out;
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        secondsPerLap(args);
        out.println(secondsPerLap(args));
    }
}
