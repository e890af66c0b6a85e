package java.nio.file;

import brvm.io.Sandbox;
import brvm.vm.Codec;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Reads the program's own files. Every way to write one ends the run as unsupported. */
public final class Files {
    private Files() {}

    public static boolean exists(Path path, LinkOption... options) {
        return Sandbox.exists(path.toString());
    }

    public static boolean notExists(Path path, LinkOption... options) {
        return !exists(path);
    }

    public static boolean isRegularFile(Path path, LinkOption... options) {
        return path.toFile().isFile();
    }

    public static boolean isDirectory(Path path, LinkOption... options) {
        return path.toFile().isDirectory();
    }

    public static boolean isReadable(Path path) {
        return exists(path);
    }

    public static boolean isWritable(Path path) {
        return false;
    }

    public static long size(Path path) throws IOException {
        return readAllBytes(path).length;
    }

    public static byte[] readAllBytes(Path path) throws IOException {
        byte[] bytes = Sandbox.read(path.toString());
        if (bytes == null) {
            throw isDirectory(path) ? new IOException("Is a directory") : new NoSuchFileException(path.toString());
        }
        return bytes;
    }

    public static String readString(Path path) throws IOException {
        return readString(path, Codec.UTF_8);
    }

    public static String readString(Path path, Charset charset) throws IOException {
        return Codec.decodeStrictly(charset, readAllBytes(path));
    }

    public static List<String> readAllLines(Path path) throws IOException {
        return readAllLines(path, Codec.UTF_8);
    }

    public static List<String> readAllLines(Path path, Charset charset) throws IOException {
        return new ArrayList<>(readString(path, charset).lines().toList());
    }

    public static Stream<String> lines(Path path) throws IOException {
        return lines(path, Codec.UTF_8);
    }

    public static Stream<String> lines(Path path, Charset charset) throws IOException {
        return newBufferedReader(path, charset).lines();
    }

    public static InputStream newInputStream(Path path, OpenOption... options) throws IOException {
        return new ByteArrayInputStream(readAllBytes(path));
    }

    public static BufferedReader newBufferedReader(Path path) throws IOException {
        return newBufferedReader(path, Codec.UTF_8);
    }

    public static BufferedReader newBufferedReader(Path path, Charset charset) throws IOException {
        return new BufferedReader(new InputStreamReader(newInputStream(path), charset.newDecoder()));
    }

    public static long copy(Path source, OutputStream out) throws IOException {
        return newInputStream(source).transferTo(out);
    }

    public static Stream<Path> list(Path folder) throws IOException {
        String[] names = Sandbox.list(folder.toString());
        if (names == null) {
            throw exists(folder) ? new NotDirectoryException(folder.toString())
                                 : new NoSuchFileException(folder.toString());
        }
        return Arrays.stream(names).map(name -> folder.resolve(name));
    }

    public static Stream<Path> walk(Path start, FileVisitOption... options) throws IOException {
        return walk(start, Integer.MAX_VALUE);
    }

    public static Stream<Path> walk(Path start, int maxDepth, FileVisitOption... options) throws IOException {
        if (!exists(start)) {
            throw new NoSuchFileException(start.toString());
        }
        ArrayList<Path> found = new ArrayList<>();
        collect(start, maxDepth, found);
        return found.stream();
    }

    private static void collect(Path path, int depth, List<Path> found) {
        found.add(path);
        String[] names = depth > 0 ? Sandbox.list(path.toString()) : null;
        for (int i = 0; names != null && i < names.length; i++) {
            collect(path.resolve(names[i]), depth - 1, found);
        }
    }

    public static OutputStream newOutputStream(Path path, OpenOption... options) throws IOException {
        throw Sandbox.refuseWrite(path);
    }

    public static BufferedWriter newBufferedWriter(Path path, OpenOption... options) throws IOException {
        throw Sandbox.refuseWrite(path);
    }

    public static BufferedWriter newBufferedWriter(Path path, Charset charset, OpenOption... options)
            throws IOException {
        throw Sandbox.refuseWrite(path);
    }

    public static Path write(Path path, byte[] bytes, OpenOption... options) throws IOException {
        throw Sandbox.refuseWrite(path);
    }

    public static Path write(Path path, Iterable<? extends CharSequence> lines, OpenOption... options)
            throws IOException {
        throw Sandbox.refuseWrite(path);
    }

    public static Path write(Path path, Iterable<? extends CharSequence> lines, Charset charset, OpenOption... options)
            throws IOException {
        throw Sandbox.refuseWrite(path);
    }

    public static Path writeString(Path path, CharSequence text, OpenOption... options) throws IOException {
        throw Sandbox.refuseWrite(path);
    }

    public static Path writeString(Path path, CharSequence text, Charset charset, OpenOption... options)
            throws IOException {
        throw Sandbox.refuseWrite(path);
    }

    public static Path copy(Path source, Path target, CopyOption... options) throws IOException {
        throw Sandbox.refuseWrite(target);
    }

    public static long copy(InputStream source, Path target, CopyOption... options) throws IOException {
        throw Sandbox.refuseWrite(target);
    }

    public static Path move(Path source, Path target, CopyOption... options) throws IOException {
        throw Sandbox.refuseWrite(target);
    }

    public static void delete(Path path) throws IOException {
        if (!deleteIfExists(path)) {
            throw new NoSuchFileException(path.toString());
        }
    }

    public static boolean deleteIfExists(Path path) throws IOException {
        return path.toFile().delete();
    }

    public static Path createFile(Path path, java.nio.file.attribute.FileAttribute<?>... attributes)
            throws IOException {
        throw Sandbox.refuseWrite(path);
    }

    public static Path createDirectory(Path path, java.nio.file.attribute.FileAttribute<?>... attributes)
            throws IOException {
        throw Sandbox.refuseWrite(path);
    }

    public static Path createDirectories(Path path, java.nio.file.attribute.FileAttribute<?>... attributes)
            throws IOException {
        path.toFile().mkdirs();
        return path;
    }
}
