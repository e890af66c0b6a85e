package brvm.util;

/** Bulk work on arrays of any primitive type. Floating-point values are ordered and compared as their boxes are. */
public final class PrimitiveArrays {
    private PrimitiveArrays() {}

    public static native void sort(Object array, int from, int to);
    /** The first offset below {@code length} at which two arrays of one type differ, or -1. */
    public static native int mismatch(Object a, int aFrom, Object b, int bFrom, int length);
    /** Copies the element at {@code from} over the rest of the range. It takes arrays of references too. */
    public static native void replicate(Object array, int from, int to);
}
