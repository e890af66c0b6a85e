package java.io;

/** One of the three standard streams. */
public final class FileDescriptor {
    public static final FileDescriptor in = new FileDescriptor();
    public static final FileDescriptor out = new FileDescriptor();
    public static final FileDescriptor err = new FileDescriptor();

    public FileDescriptor() {}

    public boolean valid() {
        return this == in || this == out || this == err;
    }
}
