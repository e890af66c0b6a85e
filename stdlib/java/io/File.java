package java.io;

import brvm.io.Sandbox;
import brvm.vm.Vm;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;

/** The name of a file or a folder. */
public class File implements Serializable, Comparable<File> {
    public static final char separatorChar = '/';
    public static final String separator = "/";
    public static final char pathSeparatorChar = ':';
    public static final String pathSeparator = ":";

    private final String path;

    public File(String path) {
        this.path = Sandbox.tidy(path);
    }

    public File(String parent, String child) {
        this(parent == null ? child : parent + "/" + child.toString());
    }

    public File(File parent, String child) {
        this(parent == null ? null : parent.path, child);
    }

    public File(URI uri) {
        this(pathOf(uri));
    }

    private static String pathOf(URI uri) {
        if (!uri.isAbsolute()) {
            throw new IllegalArgumentException("URI is not absolute");
        }
        if (uri.isOpaque()) {
            throw new IllegalArgumentException("URI is not hierarchical");
        }
        if (!uri.getScheme().equalsIgnoreCase("file")) {
            throw new IllegalArgumentException("URI scheme is not \"file\"");
        }
        return uri.getPath();
    }

    public String getName() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    public String getPath() {
        return path;
    }

    public String getParent() {
        int slash = path.lastIndexOf('/');
        return slash < 0 || path.length() == 1 ? null : path.substring(0, Math.max(slash, 1));
    }

    public File getParentFile() {
        return getParent() == null ? null : new File(getParent());
    }

    public boolean isAbsolute() {
        return path.startsWith("/");
    }

    public String getAbsolutePath() {
        return Sandbox.absolute(path);
    }

    public File getAbsoluteFile() {
        return new File(getAbsolutePath());
    }

    public String getCanonicalPath() throws IOException {
        return Sandbox.normalise(getAbsolutePath());
    }

    public File getCanonicalFile() throws IOException {
        return new File(getCanonicalPath());
    }

    public Path toPath() {
        return Path.of(path);
    }

    public URI toURI() {
        String full = getAbsolutePath();
        boolean folder = (full + "/").startsWith(Sandbox.HOME + "/") && !full.contains("..") && isDirectory();
        try {
            return new URI("file", null, folder ? full + "/" : full, null);
        } catch (URISyntaxException e) {
            throw new InternalError(e);
        }
    }

    public URL toURL() throws MalformedURLException {
        return new URL("file", "", toURI().getPath());
    }

    public boolean exists() {
        return Sandbox.exists(path);
    }

    public boolean isFile() {
        return Sandbox.read(path) != null;
    }

    public boolean isDirectory() {
        return Sandbox.list(path) != null;
    }

    public boolean isHidden() {
        return getName().startsWith(".");
    }

    public boolean canRead() {
        return exists();
    }

    public boolean canWrite() {
        return false;
    }

    public boolean canExecute() {
        return isDirectory();
    }

    public long length() {
        byte[] bytes = Sandbox.read(path);
        return bytes == null ? 0 : bytes.length;
    }

    public long lastModified() {
        if (exists()) {
            throw Vm.unsupported("java.io.File.lastModified");
        }
        return 0;
    }

    public String[] list() {
        return Sandbox.list(path);
    }

    public String[] list(FilenameFilter filter) {
        File[] files = listFiles(filter);
        return files == null ? null : Arrays.stream(files).map(File::getName).toArray(String[] ::new);
    }

    public File[] listFiles() {
        return listFiles((FileFilter) null);
    }

    public File[] listFiles(FilenameFilter filter) {
        return listFiles((File file) -> filter == null || filter.accept(this, file.getName()));
    }

    public File[] listFiles(FileFilter filter) {
        String[] names = list();
        if (names == null) {
            return null;
        }
        ArrayList<File> files = new ArrayList<>();
        for (String name : names) {
            File file = path.isEmpty() ? new File(name) : new File(this, name);
            if (filter == null || filter.accept(file)) {
                files.add(file);
            }
        }
        return files.toArray(new File[0]);
    }

    public static File[] listRoots() {
        return new File[] {new File("/")};
    }

    /** False where a JDK would have nothing to do either. */
    private boolean change(boolean needed) {
        if (needed) {
            throw Sandbox.refuseWrite(path);
        }
        return false;
    }

    public boolean createNewFile() throws IOException {
        return mkdir();
    }

    public boolean mkdir() {
        return change(isAbsolute() || !exists());
    }

    public boolean mkdirs() {
        return mkdir();
    }

    public boolean delete() {
        return change(isAbsolute() || exists());
    }

    public void deleteOnExit() {
        delete();
    }

    public boolean renameTo(File target) {
        return delete();
    }

    public boolean setLastModified(long time) {
        return delete();
    }

    public boolean setReadOnly() {
        return delete();
    }

    public boolean setReadable(boolean allowed) {
        return delete();
    }

    public boolean setWritable(boolean allowed) {
        return delete();
    }

    public boolean setExecutable(boolean allowed) {
        return delete();
    }

    public static File createTempFile(String prefix, String suffix) throws IOException {
        throw Vm.unsupported("java.io.File.createTempFile");
    }

    public static File createTempFile(String prefix, String suffix, File folder) throws IOException {
        return createTempFile(prefix, suffix);
    }

    public int compareTo(File other) {
        return path.compareTo(other.path);
    }

    public boolean equals(Object other) {
        return other instanceof File that && path.equals(that.path);
    }

    public int hashCode() {
        return path.hashCode() ^ 1234321;
    }

    public String toString() {
        return path;
    }
}
