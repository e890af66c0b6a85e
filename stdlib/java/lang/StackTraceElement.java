package java.lang;

import java.io.Serializable;

/** One frame of a stack trace. */
public final class StackTraceElement implements Serializable {
    private static final int NATIVE_LINE = -2;

    private final String loader;
    private final String module;
    private final String version;
    private final String className;
    private final String method;
    private final String file;
    private final int line;

    public StackTraceElement(String className, String method, String file, int line) {
        this(null, null, null, className, method, file, line);
    }

    public StackTraceElement(
            String loader, String module, String version, String className, String method, String file, int line) {
        if (className == null || method == null) {
            throw new NullPointerException(className == null ? "Declaring class is null" : "Method name is null");
        }
        this.loader = loader;
        this.module = module;
        this.version = version;
        this.className = className;
        this.method = method;
        this.file = file;
        this.line = line;
    }

    public String getClassLoaderName() {
        return loader;
    }

    public String getModuleName() {
        return module;
    }

    public String getModuleVersion() {
        return version;
    }

    public String getClassName() {
        return className;
    }

    public String getMethodName() {
        return method;
    }

    public String getFileName() {
        return file;
    }

    public int getLineNumber() {
        return line;
    }

    public boolean isNativeMethod() {
        return line == NATIVE_LINE;
    }

    public String toString() {
        String origin = module == null ? "" : version == null ? module : module + "@" + version;
        String prefix = loader != null ? loader + "/" + origin + "/" : module != null ? origin + "/" : "";
        String place = isNativeMethod() ? "Native Method"
                : file == null          ? "Unknown Source"
                : line < 0              ? file
                                        : file + ":" + line;
        return prefix + className + "." + method + "(" + place + ")";
    }

    public boolean equals(Object other) {
        return other instanceof StackTraceElement that && line == that.line && toString().equals(that.toString());
    }

    public int hashCode() {
        return toString().hashCode();
    }
}
