package java.lang;

import brvm.vm.Vm;
import java.io.File;
import java.io.IOException;
import java.util.List;

/** The machine as a program sees it. The figures are fixed, so that every lap sees the same. */
public class Runtime {
    private static final Runtime CURRENT = new Runtime();
    private static final long MEMORY = 1L << 30;

    private Runtime() {}

    public static Runtime getRuntime() {
        return CURRENT;
    }

    public void exit(int status) {
        System.exit(status);
    }

    public void halt(int status) {
        System.exit(status);
    }

    public int availableProcessors() {
        return 1;
    }

    public long maxMemory() {
        return MEMORY;
    }

    public long totalMemory() {
        return MEMORY;
    }

    public long freeMemory() {
        return MEMORY / 2;
    }

    public void gc() {}

    public void runFinalization() {}

    public void addShutdownHook(Thread hook) {
        throw Vm.unsupported("java.lang.Runtime.addShutdownHook");
    }

    public boolean removeShutdownHook(Thread hook) {
        return false;
    }

    public Process exec(String command) throws IOException {
        throw Vm.unsupported("java.lang.Runtime.exec");
    }

    public Process exec(String command, String[] environment) throws IOException {
        return exec(command);
    }

    public Process exec(String command, String[] environment, File folder) throws IOException {
        return exec(command);
    }

    public Process exec(String[] command) throws IOException {
        return exec("");
    }

    public Process exec(String[] command, String[] environment) throws IOException {
        return exec(command);
    }

    public Process exec(String[] command, String[] environment, File folder) throws IOException {
        return exec(command);
    }

    public void load(String file) {
        System.load(file);
    }

    public void loadLibrary(String name) {
        System.loadLibrary(name);
    }

    public static Version version() {
        return Version.CURRENT;
    }

    /** The release of Java that brvm follows. */
    public static final class Version implements Comparable<Version> {
        private static final Version CURRENT = new Version();

        private Version() {}

        public int feature() {
            return 25;
        }

        public int major() {
            return feature();
        }

        public int interim() {
            return 0;
        }

        public int update() {
            return 0;
        }

        public int patch() {
            return 0;
        }

        public List<Integer> version() {
            return List.of(feature());
        }

        public int compareTo(Version other) {
            return feature() - other.feature();
        }

        public String toString() {
            return String.valueOf(feature());
        }
    }
}
