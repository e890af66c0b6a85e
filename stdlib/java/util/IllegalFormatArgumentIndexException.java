package java.util;

/** Not in the JDK's API, although it throws one: an argument index of zero, or too large. */
public class IllegalFormatArgumentIndexException extends IllegalFormatException {
    private final int index;

    public IllegalFormatArgumentIndexException(int index) {
        super(index == Integer.MIN_VALUE ? "Format argument index: (not representable as int)"
                                         : "Illegal format argument index = " + index);
        this.index = index;
    }

    public int getIndex() {
        return index;
    }
}
