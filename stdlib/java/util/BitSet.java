package java.util;

import brvm.util.Elements;
import java.io.Serializable;
import java.util.stream.IntStream;

/** A set of non-negative integers, as bits that grow on demand. */
public class BitSet implements Cloneable, Serializable {
    private long[] words;
    /** The words from here on are zero; some before it may be too. */
    private int used;
    /** A size that was asked for is kept by {@code clone}. */
    private boolean sizeChosen;

    public BitSet() {
        words = new long[1];
    }

    public BitSet(int bits) {
        if (bits < 0) {
            throw new NegativeArraySizeException("nbits < 0: " + bits);
        }
        words = new long[((bits - 1) >> 6) + 1];
        sizeChosen = true;
    }

    private BitSet(long[] words) {
        this.words = words;
        this.used = words.length;
        this.words = Arrays.copyOf(words, trim());
    }

    public static BitSet valueOf(long[] words) {
        return new BitSet(words);
    }

    public static BitSet valueOf(byte[] bytes) {
        long[] words = new long[(bytes.length + 7) / 8];
        for (int i = 0; i < bytes.length; i++) {
            words[i / 8] |= (bytes[i] & 0xffL) << 8 * i;
        }
        return new BitSet(words);
    }

    public long[] toLongArray() {
        return Arrays.copyOf(words, trim());
    }

    public byte[] toByteArray() {
        byte[] bytes = new byte[(length() + 7) / 8];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (words[i / 8] >>> 8 * i);
        }
        return bytes;
    }

    private int trim() {
        while (used > 0 && words[used - 1] == 0) {
            used--;
        }
        return used;
    }

    private void reach(int count) {
        if (count > words.length) {
            words = Arrays.copyOf(words, Math.max(2 * words.length, count));
            sizeChosen = false;
        }
        if (count > used) {
            used = count;
        }
    }

    private static IndexOutOfBoundsException negative(String name, int index) {
        return new IndexOutOfBoundsException(name + " < 0: " + index);
    }

    private static void checkRange(int from, int to) {
        if (from < 0) {
            throw negative("fromIndex", from);
        }
        if (to < 0) {
            throw negative("toIndex", to);
        }
        if (from > to) {
            throw new IndexOutOfBoundsException("fromIndex: " + from + " > toIndex: " + to);
        }
    }

    /** Clears the bits of the range that {@code keep} lacks, then flips those that {@code flip} has. */
    private void change(int from, int to, long keep, long flip) {
        if (from >= to) {
            return;
        }
        int first = from >> 6;
        int last = (to - 1) >> 6;
        reach(last + 1);
        for (int i = first; i <= last; i++) {
            long mask = (i == first ? -1L << from : -1L) & (i == last ? -1L >>> -to : -1L);
            words[i] = words[i] & (keep | ~mask) ^ flip & mask;
        }
    }

    public boolean get(int index) {
        if (index < 0) {
            throw negative("bitIndex", index);
        }
        return index >> 6 < used && (words[index >> 6] & 1L << index) != 0;
    }

    public void set(int index) {
        if (index < 0) {
            throw negative("bitIndex", index);
        }
        int word = index >> 6;
        if (word >= used) {
            reach(word + 1);
        }
        words[word] |= 1L << index;
    }

    public void set(int index, boolean value) {
        if (value) {
            set(index);
        } else {
            clear(index);
        }
    }

    public void flip(int index) {
        if (index < 0) {
            throw negative("bitIndex", index);
        }
        int word = index >> 6;
        if (word >= used) {
            reach(word + 1);
        }
        words[word] ^= 1L << index;
    }

    public void clear(int index) {
        if (index < 0) {
            throw negative("bitIndex", index);
        }
        if (index >> 6 < used) {
            words[index >> 6] &= ~(1L << index);
        }
    }

    public void set(int from, int to) {
        checkRange(from, to);
        change(from, to, 0, -1);
    }

    public void set(int from, int to, boolean value) {
        if (value) {
            set(from, to);
        } else {
            clear(from, to);
        }
    }

    public void flip(int from, int to) {
        checkRange(from, to);
        change(from, to, -1, -1);
    }

    public void clear(int from, int to) {
        checkRange(from, to);
        change(from, Math.min(to, length()), 0, 0);
    }

    public void clear() {
        Arrays.fill(words, 0, used, 0);
        used = 0;
    }

    public BitSet get(int from, int to) {
        checkRange(from, to);
        int count = Math.max(Math.min(to, length()) - from, 0);
        BitSet part = new BitSet(count);
        part.used = part.words.length;
        for (int i = 0; i < part.used; i++) {
            int word = (from >> 6) + i;
            long upper = (from & 63) == 0 || word + 1 >= used ? 0 : words[word + 1] << -from;
            part.words[i] = words[word] >>> from | upper;
        }
        if (count > 0) {
            part.words[part.used - 1] &= -1L >>> -count;
        }
        return part;
    }

    /** Looks for a set bit in the words as flipped by {@code flip}. */
    private int next(int from, long flip) {
        if (from < 0) {
            throw negative("fromIndex", from);
        }
        long mask = -1L << from;
        for (int i = from >> 6; i < used; i++, mask = -1L) {
            long word = (words[i] ^ flip) & mask;
            if (word != 0) {
                return 64 * i + Long.numberOfTrailingZeros(word);
            }
        }
        return -1;
    }

    private int previous(int from, long flip) {
        if (from < -1) {
            throw new IndexOutOfBoundsException("fromIndex < -1: " + from);
        }
        long mask = -1L >>> -(from + 1);
        for (int i = from >> 6; i >= 0; i--, mask = -1L) {
            long word = (words[i] ^ flip) & mask;
            if (word != 0) {
                return 64 * i + 63 - Long.numberOfLeadingZeros(word);
            }
        }
        return -1;
    }

    public int nextSetBit(int from) {
        return next(from, 0);
    }

    public int nextClearBit(int from) {
        int found = next(from, -1);
        return found >= 0 ? found : Math.max(from, 64 * used);
    }

    public int previousSetBit(int from) {
        return from >> 6 >= used ? length() - 1 : previous(from, 0);
    }

    public int previousClearBit(int from) {
        return from >> 6 >= used ? from : previous(from, -1);
    }

    public int length() {
        return trim() == 0 ? 0 : 64 * used - Long.numberOfLeadingZeros(words[used - 1]);
    }

    public int size() {
        return 64 * words.length;
    }

    public boolean isEmpty() {
        return trim() == 0;
    }

    public int cardinality() {
        int count = 0;
        for (int i = 0; i < used; i++) {
            count += Long.bitCount(words[i]);
        }
        return count;
    }

    public boolean intersects(BitSet other) {
        for (int i = Math.min(used, other.used) - 1; i >= 0; i--) {
            if ((words[i] & other.words[i]) != 0) {
                return true;
            }
        }
        return false;
    }

    public void and(BitSet other) {
        int theirs = other.used;
        for (int i = 0; i < used; i++) {
            words[i] &= i < theirs ? other.words[i] : 0;
        }
    }

    public void andNot(BitSet other) {
        for (int i = Math.min(used, other.used) - 1; i >= 0; i--) {
            words[i] &= ~other.words[i];
        }
    }

    public void or(BitSet other) {
        reach(other.trim());
        for (int i = 0; i < other.used; i++) {
            words[i] |= other.words[i];
        }
    }

    public void xor(BitSet other) {
        reach(other.trim());
        for (int i = 0; i < other.used; i++) {
            words[i] ^= other.words[i];
        }
    }

    public IntStream stream() {
        return IntStream.iterate(nextSetBit(0), i -> i >= 0, i -> i == Integer.MAX_VALUE ? -1 : nextSetBit(i + 1));
    }

    public int hashCode() {
        long hash = 1234;
        for (int i = 0; i < used; i++) {
            hash ^= words[i] * (i + 1);
        }
        return (int) (hash >> 32 ^ hash);
    }

    public boolean equals(Object o) {
        return o instanceof BitSet other && Arrays.equals(words, 0, trim(), other.words, 0, other.trim());
    }

    public Object clone() {
        if (!sizeChosen) {
            words = Arrays.copyOf(words, trim());
        }
        try {
            BitSet copy = (BitSet) super.clone();
            copy.words = words.clone();
            return copy;
        } catch (CloneNotSupportedException e) {
            throw Elements.notCloneable(e);
        }
    }

    public String toString() {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        for (int i = nextSetBit(0); i >= 0; i = i == Integer.MAX_VALUE ? -1 : nextSetBit(i + 1)) {
            text.add(Integer.toString(i));
        }
        return text.toString();
    }
}
