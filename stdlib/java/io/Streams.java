package java.io;

/** Checks that many streams share. */
final class Streams {
    static final int BUFFER_SIZE = 8192;

    private Streams() {}

    static void checkOpen(boolean open) throws IOException {
        if (!open) {
            throw new IOException("Stream closed");
        }
    }

    static int checkBufferSize(int size) {
        if (size <= 0) {
            throw new IllegalArgumentException("Buffer size <= 0");
        }
        return size;
    }

    static int checkInitialSize(int size) {
        if (size < 0) {
            throw new IllegalArgumentException("Negative initial size: " + size);
        }
        return size;
    }

    static void checkReadLimit(int limit) {
        if (limit < 0) {
            throw new IllegalArgumentException("Read-ahead limit < 0");
        }
    }
}
