package java.nio.file;

import brvm.io.Sandbox;
import java.io.IOException;
import java.net.URI;
import java.util.Arrays;
import java.util.List;

/** A path whose names are parted by slashes. */
final class SlashPath implements Path {
    private final String text;
    private final List<String> names;

    SlashPath(String path) {
        if (path.indexOf(0) >= 0) {
            throw new InvalidPathException(path, "Nul character not allowed");
        }
        text = Sandbox.tidy(path);
        names = Arrays.asList(text.equals("/") ? new String[0] : text.substring(isAbsolute() ? 1 : 0).split("/"));
    }

    private static List<String> namesOf(Path path) {
        return path.toString().isEmpty() ? List.<String>of() : ((SlashPath) path).names;
    }

    public boolean isAbsolute() {
        return text.startsWith("/");
    }

    public Path getRoot() {
        return isAbsolute() ? new SlashPath("/") : null;
    }

    public Path getFileName() {
        return names.isEmpty() ? null : getName(names.size() - 1);
    }

    public Path getParent() {
        String parent = toFile().getParent();
        return parent == null ? null : new SlashPath(parent);
    }

    public int getNameCount() {
        return names.size();
    }

    public Path getName(int index) {
        return subpath(index, index + 1);
    }

    public Path subpath(int begin, int end) {
        if (begin < 0 || begin >= end || end > names.size()) {
            throw new IllegalArgumentException();
        }
        return new SlashPath(String.join("/", names.subList(begin, end)));
    }

    public boolean startsWith(Path other) {
        String start = other.toString();
        return text.equals(start) || !start.isEmpty() && text.startsWith(start.equals("/") ? start : start + "/");
    }

    public boolean endsWith(Path other) {
        return equals(other) || !other.isAbsolute() && !other.toString().isEmpty() && text.endsWith("/" + other);
    }

    public Path normalize() {
        return new SlashPath(Sandbox.normalise(text));
    }

    public Path resolve(Path other) {
        return other.isAbsolute() ? other : Path.of(text, other.toString());
    }

    public Path relativize(Path other) {
        if (isAbsolute() != other.isAbsolute()) {
            throw new IllegalArgumentException("'other' is different type of Path");
        }
        if (text.isEmpty()) {
            return other;
        }
        List<String> from = namesOf(normalize());
        List<String> to = namesOf(other.normalize());
        int shared = 0;
        while (shared < from.size() && shared < to.size() && from.get(shared).equals(to.get(shared))) {
            shared++;
        }
        if (from.subList(shared, from.size()).contains("..")) {
            throw new IllegalArgumentException("Unable to compute relative path from " + this + " to " + other);
        }
        return new SlashPath("../".repeat(from.size() - shared) + String.join("/", to.subList(shared, to.size())));
    }

    public URI toUri() {
        return URI.create("file://" + toFile().toURI().getRawPath());
    }

    public Path toAbsolutePath() {
        return new SlashPath(Sandbox.absolute(text));
    }

    public Path toRealPath(LinkOption... options) throws IOException {
        if (!Sandbox.exists(text)) {
            throw new NoSuchFileException(text);
        }
        return toAbsolutePath().normalize();
    }

    public int compareTo(Path other) {
        return text.compareTo(other.toString());
    }

    public boolean equals(Object other) {
        return other instanceof SlashPath that && text.equals(that.text);
    }

    public int hashCode() {
        return text.hashCode();
    }

    public String toString() {
        return text;
    }
}
