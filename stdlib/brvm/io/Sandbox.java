package brvm.io;

import brvm.vm.Vm;
import java.io.FileNotFoundException;
import java.util.ArrayList;

/**
 * The file system that a program sees: its own folders, merged into one that can only be read.
 *
 * <p>That folder is the working directory, and has the same name on every machine. To write, or to look outside it,
 * ends the run as unsupported.
 */
public final class Sandbox {
    public static final String HOME = "/program";

    private Sandbox() {}

    public static Error refuseWrite(Object path) {
        return Vm.unsupported("writing the file " + path);
    }

    /** Without repeated slashes, and without one at the end. */
    public static String tidy(String path) {
        while (path.contains("//")) {
            path = path.replace("//", "/");
        }
        return path.length() > 1 && path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
    }

    public static String absolute(String path) {
        return path.startsWith("/") ? path : tidy(HOME + "/" + path);
    }

    /** Without the names {@code .} and, where that is possible, {@code ..}. */
    public static String normalise(String path) {
        ArrayList<String> names = new ArrayList<>();
        for (String name : path.split("/")) {
            boolean up = name.equals("..");
            if (up && !names.isEmpty() && !names.getLast().equals("..")) {
                names.removeLast();
            } else if (!name.isEmpty() && !name.equals(".") && !(up && path.startsWith("/"))) {
                names.add(name);
            }
        }
        return (path.startsWith("/") ? "/" : "") + String.join("/", names);
    }

    private static String inside(String path) {
        String full = normalise(absolute(path)) + "/";
        if (!full.startsWith(HOME + "/")) {
            throw Vm.unsupported("reading " + path + ", which is outside the program's own paths");
        }
        return full.substring(HOME.length(), full.length() - 1);
    }

    /** Null unless it is a file. */
    public static byte[] read(String path) {
        String name = inside(path);
        return name.isEmpty() ? null : Vm.resource(name);
    }

    /** The names in a folder, sorted. Null unless it is one. */
    public static String[] list(String path) {
        String name = inside(path);
        byte[] names = Vm.resource(name + "/");
        if (names == null && !name.isEmpty()) {
            return null;
        }
        return names == null || names.length == 0 ? new String[0] : new String(names).split("/");
    }

    public static boolean exists(String path) {
        return read(path) != null || list(path) != null;
    }

    public static byte[] open(String path) throws FileNotFoundException {
        byte[] bytes = read(path);
        if (bytes == null) {
            throw new FileNotFoundException(path
                    + (path.isEmpty() || list(path) == null ? " (No such file or directory)" : " (Is a directory)"));
        }
        return bytes;
    }
}
