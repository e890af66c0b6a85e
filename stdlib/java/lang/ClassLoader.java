package java.lang;

import brvm.io.Sandbox;
import brvm.vm.Vm;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;

/** Finds classes and resources. All classes come from source: none can be defined from bytes. */
public abstract class ClassLoader {
    private static final ClassLoader PLATFORM = new ClassLoader("platform", null) {};
    private static ClassLoader system;

    private final String name;
    private final ClassLoader parent;

    protected ClassLoader() {
        this(null, getSystemClassLoader());
    }

    protected ClassLoader(ClassLoader parent) {
        this(null, parent);
    }

    protected ClassLoader(String name, ClassLoader parent) {
        this.name = name;
        this.parent = parent;
    }

    public static ClassLoader getSystemClassLoader() {
        if (system == null) {
            system = new Application();
        }
        return system;
    }

    public static URL getSystemResource(String name) {
        return getSystemClassLoader().getResource(name);
    }

    public static Enumeration<URL> getSystemResources(String name) throws IOException {
        return getSystemClassLoader().getResources(name);
    }

    public static InputStream getSystemResourceAsStream(String name) {
        return getSystemClassLoader().getResourceAsStream(name);
    }

    public String getName() {
        return name;
    }

    public final ClassLoader getParent() {
        return parent;
    }

    public Class<?> loadClass(String name) throws ClassNotFoundException {
        return loadClass(name, false);
    }

    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        try {
            return parent != null              ? parent.loadClass(name, false)
                    : name.startsWith("java.") ? findSystemClass(name)
                                               : findClass(name);
        } catch (ClassNotFoundException absent) {
            if (parent == null) {
                throw absent;
            }
            return findClass(name);
        }
    }

    protected Class<?> findClass(String name) throws ClassNotFoundException {
        throw new ClassNotFoundException(name);
    }

    protected final Class<?> findSystemClass(String name) throws ClassNotFoundException {
        if (name.startsWith("[")) {
            throw new ClassNotFoundException(name);
        }
        return Class.forName(name, false, null);
    }

    protected final Class<?> defineClass(String name, byte[] bytes, int offset, int length) {
        throw Vm.unsupported("java.lang.ClassLoader.defineClass");
    }

    public URL getResource(String name) {
        URL inherited = parent == null ? null : parent.getResource(name);
        return inherited != null ? inherited : findResource(name);
    }

    public Enumeration<URL> getResources(String name) throws IOException {
        URL found = getResource(name);
        return Collections.enumeration(found == null ? List.<URL>of() : List.of(found));
    }

    protected URL findResource(String name) {
        return null;
    }

    public InputStream getResourceAsStream(String name) {
        URL found = getResource(name);
        try {
            return found == null ? null : found.openStream();
        } catch (IOException unreadable) {
            return null;
        }
    }

    private static final class Application extends ClassLoader {
        Application() {
            super("app", null);
        }

        protected Class<?> findClass(String name) throws ClassNotFoundException {
            return findSystemClass(name);
        }

        protected URL findResource(String name) {
            try {
                return Vm.resource(name) == null && Vm.resource(name + "/") == null
                        ? null
                        : new File(Sandbox.HOME, name).toURI().toURL();
            } catch (MalformedURLException e) {
                throw new InternalError(e);
            }
        }

        public InputStream getResourceAsStream(String name) {
            byte[] bytes = name.isEmpty() || name.endsWith("/") ? null : Vm.resource(name);
            return bytes == null ? null : new ByteArrayInputStream(bytes);
        }
    }

    public static ClassLoader getPlatformClassLoader() {
        return PLATFORM;
    }

    protected static boolean registerAsParallelCapable() {
        return true;
    }

    protected Object getClassLoadingLock(String name) {
        return this;
    }

    /** A loader of the program's own defines no class, so it has loaded none. */
    protected final Class<?> findLoadedClass(String name) {
        return null;
    }

    protected final void resolveClass(Class<?> type) {
        Objects.requireNonNull(type);
    }

    protected Enumeration<URL> findResources(String name) throws IOException {
        return Collections.emptyEnumeration();
    }
}
