package java.lang;

import brvm.vm.Reflect;
import brvm.vm.StandardInput;
import brvm.vm.Vm;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;

/** The standard streams, the clock and fixed properties. */
public final class System {
    public static final InputStream in = new StandardInput();
    public static final PrintStream out = new brvm.vm.Console(false);
    public static final PrintStream err = new brvm.vm.Console(true);

    private System() {}

    public static native void arraycopy(Object source, int sourceOffset, Object target, int targetOffset, int length);

    public static native int identityHashCode(Object object);

    public static native long currentTimeMillis();

    public static native long nanoTime();

    public static native void exit(int status);

    public static void setIn(InputStream stream) {
        replace("in", stream);
    }

    public static void setOut(PrintStream stream) {
        replace("out", stream);
    }

    public static void setErr(PrintStream stream) {
        replace("err", stream);
    }

    private static void replace(String name, Object stream) {
        try {
            Reflect.set(System.class.getDeclaredField(name), null, stream);
        } catch (NoSuchFieldException e) {
            throw new InternalError(e);
        }
    }

    public static java.io.Console console() {
        return null;
    }

    public static SecurityManager getSecurityManager() {
        return null;
    }

    public static void setSecurityManager(SecurityManager manager) {
        throw new UnsupportedOperationException("Setting a Security Manager is not supported");
    }

    public static void gc() {}

    public static void runFinalization() {}

    public static String lineSeparator() {
        return "\n";
    }

    public static String getenv(String name) {
        Objects.requireNonNull(name);
        return null;
    }

    public static Map<String, String> getenv() {
        return Collections.emptyMap();
    }

    public static void load(String file) {
        throw Vm.unsupported("java.lang.System.load");
    }

    public static void loadLibrary(String name) {
        throw Vm.unsupported("java.lang.System.loadLibrary");
    }

    public static Properties getProperties() {
        return SystemProperties.all();
    }

    public static void setProperties(Properties properties) {
        SystemProperties.replace(properties);
    }

    public static String getProperty(String key) {
        return SystemProperties.get(checked(key));
    }

    public static String getProperty(String key, String fallback) {
        String value = getProperty(key);
        return value == null ? fallback : value;
    }

    public static String setProperty(String key, String value) {
        return (String) getProperties().setProperty(checked(key), value);
    }

    public static String clearProperty(String key) {
        return (String) getProperties().remove(checked(key));
    }

    private static String checked(String key) {
        if (key == null) {
            throw new NullPointerException("key can't be null");
        }
        if (key.isEmpty()) {
            throw new IllegalArgumentException("key can't be empty");
        }
        return key;
    }

    public static String mapLibraryName(String name) {
        return "lib".concat(name) + ".so";
    }
}
