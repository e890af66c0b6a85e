package java.nio.file;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;

/** The name of a file, as a sequence of names. */
public interface Path extends Comparable<Path>, Iterable<Path> {
    static Path of(String first, String... more) {
        String path = first.toString();
        for (String name : more) {
            path += name.isEmpty() || path.isEmpty() ? name : "/" + name;
        }
        return new SlashPath(path);
    }

    static Path of(URI uri) {
        return new File(uri).toPath();
    }

    boolean isAbsolute();

    Path getRoot();

    Path getFileName();

    Path getParent();

    int getNameCount();

    Path getName(int index);

    Path subpath(int begin, int end);

    boolean startsWith(Path other);

    boolean endsWith(Path other);

    Path normalize();

    Path resolve(Path other);

    Path relativize(Path other);

    URI toUri();

    Path toAbsolutePath();

    Path toRealPath(LinkOption... options) throws IOException;

    int compareTo(Path other);

    default boolean startsWith(String other) {
        return startsWith(of(other));
    }

    default boolean endsWith(String other) {
        return endsWith(of(other));
    }

    default Path resolve(String other) {
        return resolve(of(other));
    }

    default Path resolve(String first, String... more) {
        Path path = resolve(first);
        for (String name : more) {
            path = path.resolve(name);
        }
        return path;
    }

    default Path resolveSibling(Path other) {
        return getParent() == null ? Objects.requireNonNull(other) : getParent().resolve(other);
    }

    default Path resolveSibling(String other) {
        return resolveSibling(of(other));
    }

    default File toFile() {
        return new File(toString());
    }

    default Iterator<Path> iterator() {
        Path[] names = new Path[getNameCount()];
        for (int i = 0; i < names.length; i++) {
            names[i] = getName(i);
        }
        return Arrays.asList(names).iterator();
    }
}
