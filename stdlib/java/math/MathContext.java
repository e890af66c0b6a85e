package java.math;

import java.io.Serializable;
import java.util.Objects;

/** A number of significant digits, where 0 is no limit, and a way to round to it. */
public final class MathContext implements Serializable {
    public static final MathContext UNLIMITED = new MathContext(0, RoundingMode.HALF_UP);
    public static final MathContext DECIMAL32 = new MathContext(7, RoundingMode.HALF_EVEN);
    public static final MathContext DECIMAL64 = new MathContext(16, RoundingMode.HALF_EVEN);
    public static final MathContext DECIMAL128 = new MathContext(34, RoundingMode.HALF_EVEN);

    final int precision;
    final RoundingMode mode;

    public MathContext(int precision) {
        this(precision, RoundingMode.HALF_UP);
    }

    public MathContext(int precision, RoundingMode mode) {
        if (precision < 0) {
            throw new IllegalArgumentException("Digits < 0");
        }
        this.precision = precision;
        this.mode = Objects.requireNonNull(mode, "null RoundingMode");
    }

    public MathContext(String text) {
        int gap = Objects.requireNonNull(text, "null String").indexOf(" roundingMode=");
        if (!text.startsWith("precision=") || gap < 0) {
            throw new IllegalArgumentException("bad string format");
        }
        try {
            precision = Integer.parseInt(text.substring("precision=".length(), gap));
            mode = RoundingMode.valueOf(text.substring(gap + " roundingMode=".length()));
        } catch (IllegalArgumentException malformed) {
            throw new IllegalArgumentException("bad string format");
        }
        if (precision < 0) {
            throw new IllegalArgumentException("Digits < 0");
        }
    }

    public int getPrecision() {
        return precision;
    }

    public RoundingMode getRoundingMode() {
        return mode;
    }

    public boolean equals(Object other) {
        return other instanceof MathContext context && precision == context.precision && mode == context.mode;
    }

    public int hashCode() {
        return precision + mode.hashCode() * 59;
    }

    public String toString() {
        return "precision=" + precision + " roundingMode=" + mode;
    }
}
