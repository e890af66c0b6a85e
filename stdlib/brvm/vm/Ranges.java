package brvm.vm;

/** Checks of indices, with the messages of {@code Objects.checkFromToIndex} and its kin. */
public final class Ranges {
    private Ranges() {}

    public static void checkRange(int begin, int end, int length) {
        if (begin < 0 || begin > end || end > length) {
            throw new IndexOutOfBoundsException(
                    "Range [" + begin + ", " + end + ") out of bounds for length " + length);
        }
    }

    public static void checkSlice(int offset, int count, int length) {
        if (offset < 0 || count < 0 || count > length - offset) {
            throw new IndexOutOfBoundsException(describeSlice(offset, count, length));
        }
    }

    public static String describeSlice(int offset, int count, int length) {
        return "Range [" + offset + ", " + offset + " + " + count + ") out of bounds for length " + length;
    }
}
