package java.lang;

import brvm.io.Sandbox;
import java.util.Properties;

/** The system properties, which are the same on every machine. */
final class SystemProperties {
    private static final String[] DEFAULTS = {
            "java.version=25",
            "java.specification.version=25",
            "java.vm.specification.version=25",
            "java.runtime.version=25",
            "java.class.version=69.0",
            "java.vendor=brvm",
            "java.vm.name=brvm",
            "java.vm.vendor=brvm",
            "java.vm.version=25",
            "java.runtime.name=brvm",
            "java.home=/",
            "java.class.path=" + Sandbox.HOME,
            "java.library.path=/",
            "java.specification.name=Java Platform API Specification",
            "java.specification.vendor=Oracle Corporation",
            "java.vm.specification.name=Java Virtual Machine Specification",
            "java.vm.specification.vendor=Oracle Corporation",
            "java.vm.info=interpreted mode",
            "java.io.tmpdir=/tmp",
            "os.name=Linux",
            "os.arch=amd64",
            "os.version=0",
            "file.separator=/",
            "path.separator=:",
            "line.separator=\n",
            "file.encoding=UTF-8",
            "native.encoding=UTF-8",
            "stdout.encoding=UTF-8",
            "stderr.encoding=UTF-8",
            "user.language=en",
            "user.country=US",
            "user.timezone=UTC",
            "user.name=user",
            "user.home=" + Sandbox.HOME,
            "user.dir=" + Sandbox.HOME,
    };

    /** Null until a program asks for the table or changes it. */
    private static Properties table;

    private SystemProperties() {}

    static String get(String key) {
        if (table != null) {
            return table.getProperty(key);
        }
        String start = key + "=";
        for (String entry : DEFAULTS) {
            if (entry.startsWith(start)) {
                return entry.substring(start.length());
            }
        }
        return null;
    }

    static Properties all() {
        if (table == null) {
            table = new Properties();
            for (String entry : DEFAULTS) {
                String[] parts = entry.split("=", 2);
                table.setProperty(parts[0], parts[1]);
            }
        }
        return table;
    }

    static void replace(Properties properties) {
        table = properties;
    }
}
