package java.math;

import java.util.Objects;

/** A decimal number of any size: an integer divided by ten to the power of its scale. */
public class BigDecimal extends Number implements Comparable<BigDecimal> {
    public static final BigDecimal ZERO = new BigDecimal(0);
    public static final BigDecimal ONE = new BigDecimal(1);
    public static final BigDecimal TWO = new BigDecimal(2);
    public static final BigDecimal TEN = new BigDecimal(10);
    public static final int ROUND_UP = 0;
    public static final int ROUND_DOWN = 1;
    public static final int ROUND_CEILING = 2;
    public static final int ROUND_FLOOR = 3;
    public static final int ROUND_HALF_UP = 4;
    public static final int ROUND_HALF_DOWN = 5;
    public static final int ROUND_HALF_EVEN = 6;
    public static final int ROUND_UNNECESSARY = 7;

    private final BigInteger unscaled;
    private final int scale;
    /** Zero until it is needed. */
    private int precision;

    public BigDecimal(BigInteger unscaled, int scale) {
        this.unscaled = Objects.requireNonNull(unscaled);
        this.scale = scale;
    }

    private BigDecimal(BigDecimal value) {
        this(value.unscaled, value.scale);
    }

    public BigDecimal(BigInteger unscaled, int scale, MathContext context) {
        this(new BigDecimal(unscaled, scale).round(context));
    }

    public BigDecimal(BigInteger value) {
        this(value, 0);
    }

    public BigDecimal(BigInteger value, MathContext context) {
        this(value, 0, context);
    }

    public BigDecimal(int value) {
        this(BigInteger.valueOf(value), 0);
    }

    public BigDecimal(int value, MathContext context) {
        this(BigInteger.valueOf(value), 0, context);
    }

    public BigDecimal(long value) {
        this(BigInteger.valueOf(value), 0);
    }

    public BigDecimal(long value, MathContext context) {
        this(BigInteger.valueOf(value), 0, context);
    }

    public BigDecimal(double value) {
        this(exactly(value));
    }

    public BigDecimal(double value, MathContext context) {
        this(exactly(value).round(context));
    }

    public BigDecimal(String text) {
        this(DecimalText.parse(text));
    }

    public BigDecimal(String text, MathContext context) {
        this(DecimalText.parse(text).round(context));
    }

    public BigDecimal(char[] text) {
        this(new String(text));
    }

    public BigDecimal(char[] text, MathContext context) {
        this(new String(text), context);
    }

    public BigDecimal(char[] text, int offset, int length) {
        this(text, offset, length, MathContext.UNLIMITED);
    }

    public BigDecimal(char[] text, int offset, int length, MathContext context) {
        this(slice(text, offset, length), context);
    }

    private static String slice(char[] text, int offset, int length) {
        if (offset < 0 || length < 0 || length > text.length - offset) {
            throw new NumberFormatException("Bad offset or len arguments for char[] input.");
        }
        return new String(text, offset, length);
    }

    private static double checkFinite(double value) {
        if (!Double.isFinite(value)) {
            throw new NumberFormatException("Infinite or NaN");
        }
        return value;
    }

    private static BigDecimal exactly(double value) {
        if (checkFinite(value) == 0) {
            return ZERO;
        }
        long bits = Double.doubleToRawLongBits(value);
        int biased = (int) (bits >> 52) & 0x7ff;
        long significand = bits & (1L << 52) - 1 | (biased == 0 ? 0 : 1L << 52);
        int zeros = Long.numberOfTrailingZeros(significand);
        int twos = Math.max(biased, 1) - 1075 + zeros;
        BigInteger odd = BigInteger.valueOf(value < 0 ? -(significand >> zeros) : significand >> zeros);
        return twos >= 0 ? new BigDecimal(odd.shiftLeft(twos))
                         : new BigDecimal(odd.multiply(BigInteger.valueOf(5).pow(-twos)), -twos);
    }

    public static BigDecimal valueOf(long value) {
        return value == 0 ? ZERO : value == 1 ? ONE : value == 2 ? TWO : value == 10 ? TEN : new BigDecimal(value);
    }

    public static BigDecimal valueOf(long unscaled, int scale) {
        return new BigDecimal(BigInteger.valueOf(unscaled), scale);
    }

    public static BigDecimal valueOf(double value) {
        return DecimalText.parse(Double.toString(checkFinite(value)));
    }

    /** A zero takes the nearest scale that there is. */
    private static BigDecimal of(BigInteger unscaled, long scale) {
        if (scale == (int) scale) {
            return new BigDecimal(unscaled, (int) scale);
        }
        if (unscaled.signum() != 0) {
            throw new ArithmeticException(scale > 0 ? "Underflow" : "Overflow");
        }
        return new BigDecimal(unscaled, scale > 0 ? Integer.MAX_VALUE : Integer.MIN_VALUE);
    }

    private static BigInteger timesTenTo(BigInteger value, long power) {
        if (power == 0 || value.signum() == 0) {
            return value;
        }
        if (power > 18) {
            return value.multiply(BigInteger.TEN.pow((int) Math.min(power, Integer.MAX_VALUE)));
        }
        long factor = 10;
        for (int i = 1; i < power; i++) {
            factor *= 10;
        }
        return value.multiply(BigInteger.valueOf(factor));
    }

    private static BigInteger quotient(BigInteger dividend, BigInteger divisor, RoundingMode mode) {
        BigInteger[] parts = dividend.divideAndRemainder(divisor);
        Objects.requireNonNull(mode);
        if (parts[1].signum() == 0) {
            return parts[0];
        }
        int sign = dividend.signum() * divisor.signum();
        int half = parts[1].abs().shiftLeft(1).compareTo(divisor.abs());
        boolean away = switch (mode) {
            case UP -> true;
            case DOWN -> false;
            case CEILING -> sign > 0;
            case FLOOR -> sign < 0;
            case HALF_UP -> half >= 0;
            case HALF_DOWN -> half > 0;
            case HALF_EVEN -> half > 0 || half == 0 && parts[0].testBit(0);
            case UNNECESSARY -> throw new ArithmeticException("Rounding necessary");
        };
        return away ? parts[0].add(BigInteger.valueOf(sign)) : parts[0];
    }

    private static RoundingMode modeOf(int mode) {
        if (mode < ROUND_UP || mode > ROUND_UNNECESSARY) {
            throw new IllegalArgumentException("Invalid rounding mode");
        }
        return RoundingMode.valueOf(mode);
    }

    /** The number of digits before the point, which is negative if zeros follow the point. */
    private long wholeDigits() {
        return (long) precision() - scale;
    }

    public BigDecimal add(BigDecimal other) {
        int common = Math.max(scale, other.scale);
        return new BigDecimal(timesTenTo(unscaled, (long) common - scale)
                                      .add(timesTenTo(other.unscaled, (long) common - other.scale)),
                common);
    }

    public BigDecimal add(BigDecimal other, MathContext context) {
        return context.precision == 0 ? add(other)
                                      : beside(other, context).add(other.beside(this, context)).round(context);
    }

    /** A stand-in for an addend so far below the other's digits that only its sign can affect the rounding. */
    private BigDecimal beside(BigDecimal larger, MathContext context) {
        long floor = Math.max(larger.scale, context.precision - larger.wholeDigits()) + 3;
        return larger.signum() != 0 && -wholeDigits() > floor ? of(BigInteger.valueOf(signum()), floor) : this;
    }

    public BigDecimal subtract(BigDecimal other) {
        return add(other.negate());
    }

    public BigDecimal subtract(BigDecimal other, MathContext context) {
        return add(other.negate(), context);
    }

    public BigDecimal multiply(BigDecimal other) {
        return of(unscaled.multiply(other.unscaled), (long) scale + other.scale);
    }

    public BigDecimal multiply(BigDecimal other, MathContext context) {
        return multiply(other).round(context);
    }

    public BigDecimal divide(BigDecimal divisor, int scale, RoundingMode mode) {
        long shift = (long) scale + divisor.scale - this.scale;
        BigInteger dividend = timesTenTo(unscaled, Math.max(shift, 0));
        if (divisor.signum() == 0 && dividend.bitLength() < 64) {
            throw new ArithmeticException("/ by zero");
        }
        return new BigDecimal(quotient(dividend, timesTenTo(divisor.unscaled, Math.max(-shift, 0)), mode), scale);
    }

    public BigDecimal divide(BigDecimal divisor, int scale, int mode) {
        return divide(divisor, scale, modeOf(mode));
    }

    public BigDecimal divide(BigDecimal divisor, RoundingMode mode) {
        return divide(divisor, scale, mode);
    }

    public BigDecimal divide(BigDecimal divisor, int mode) {
        return divide(divisor, scale, modeOf(mode));
    }

    private void checkDivisor(BigDecimal divisor) {
        if (divisor.signum() == 0) {
            throw new ArithmeticException(signum() == 0 ? "Division undefined" : "Division by zero");
        }
    }

    public BigDecimal divide(BigDecimal divisor) {
        checkDivisor(divisor);
        // A quotient that ends does so within one digit for each factor 2 or 5 of the divisor.
        int extra = divisor.unscaled.abs().bitLength();
        BigInteger[] parts = timesTenTo(unscaled, extra).divideAndRemainder(divisor.unscaled);
        if (parts[1].signum() != 0) {
            throw new ArithmeticException("Non-terminating decimal expansion; no exact representable decimal result.");
        }
        long preferred = (long) scale - divisor.scale;
        return stripped(parts[0], preferred + extra, preferred);
    }

    public BigDecimal divide(BigDecimal divisor, MathContext context) {
        if (context.precision == 0) {
            return divide(divisor);
        }
        checkDivisor(divisor);
        long preferred = (long) scale - divisor.scale;
        long extra = Math.max(0, context.precision + 1L + divisor.precision() - precision());
        BigInteger[] parts = timesTenTo(unscaled, extra).divideAndRemainder(divisor.unscaled);
        return rounded(parts[0], parts[1].signum() == 0, preferred + extra, preferred, context);
    }

    /** Rounds a result that was cut off beyond the context's precision. An exact one moves to the preferred scale. */
    private static BigDecimal rounded(
            BigInteger digits, boolean exact, long scale, long preferred, MathContext context) {
        if (exact) {
            return stripped(digits, scale, preferred).round(context);
        }
        return of(digits.multiply(BigInteger.TEN).add(BigInteger.valueOf(digits.signum())), scale + 1).round(context);
    }

    private static BigDecimal stripped(BigInteger unscaled, long scale, long leastScale) {
        if (unscaled.signum() == 0) {
            return of(unscaled, leastScale);
        }
        // Steps that halve keep a long run of zeros from costing one division each.
        for (int step = Integer.highestOneBit(unscaled.getLowestSetBit()); step > 0; step /= 2) {
            if (scale - step >= leastScale) {
                BigInteger[] parts = unscaled.divideAndRemainder(timesTenTo(BigInteger.ONE, step));
                if (parts[1].signum() == 0) {
                    unscaled = parts[0];
                    scale -= step;
                }
            }
        }
        return of(unscaled, scale);
    }

    public BigDecimal divideToIntegralValue(BigDecimal divisor) {
        checkDivisor(divisor);
        long preferred = (long) scale - divisor.scale;
        BigInteger whole =
                abs().compareTo(divisor.abs()) < 0 ? BigInteger.ZERO : divide(divisor, 0, RoundingMode.DOWN).unscaled;
        return preferred >= 0 ? of(timesTenTo(whole, preferred), preferred) : stripped(whole, 0, preferred);
    }

    public BigDecimal divideToIntegralValue(BigDecimal divisor, MathContext context) {
        BigDecimal whole = divideToIntegralValue(divisor);
        BigDecimal fitted = whole.round(new MathContext(context.precision, RoundingMode.DOWN));
        if (fitted.compareTo(whole) != 0) {
            throw new ArithmeticException("Division impossible");
        }
        return fitted;
    }

    public BigDecimal remainder(BigDecimal divisor) {
        return divideAndRemainder(divisor)[1];
    }

    public BigDecimal remainder(BigDecimal divisor, MathContext context) {
        return divideAndRemainder(divisor, context)[1];
    }

    public BigDecimal[] divideAndRemainder(BigDecimal divisor) {
        return divideAndRemainder(divisor, MathContext.UNLIMITED);
    }

    public BigDecimal[] divideAndRemainder(BigDecimal divisor, MathContext context) {
        BigDecimal whole = divideToIntegralValue(divisor, context);
        return new BigDecimal[] {whole, subtract(whole.multiply(divisor))};
    }

    public BigDecimal sqrt(MathContext context) {
        if (signum() < 0) {
            throw new ArithmeticException("Attempted square root of negative BigDecimal");
        }
        long extra = 2L * context.precision + 2 + (scale & 1);
        BigInteger[] parts = timesTenTo(unscaled, extra).sqrtAndRemainder();
        boolean exact = parts[1].signum() == 0;
        boolean mustBeExact = context.precision == 0 || context.mode == RoundingMode.UNNECESSARY;
        BigDecimal root = rounded(parts[0], exact, (scale + extra) / 2, scale / 2,
                mustBeExact ? new MathContext(context.precision) : context);
        if (mustBeExact && root.multiply(root).compareTo(this) != 0) {
            throw new ArithmeticException("Computed square root not exact.");
        }
        return stripped(root.unscaled, root.scale, scale / 2);
    }

    public BigDecimal pow(int exponent) {
        if (exponent < 0 || exponent > 999_999_999) {
            throw new ArithmeticException("Invalid operation");
        }
        return of(unscaled.pow(exponent), (long) scale * exponent);
    }

    /** By the method of ANSI X3.274, whose result can differ from the rounded exact power. */
    public BigDecimal pow(int exponent, MathContext context) {
        if (context.precision == 0 || exponent == 0) {
            return pow(exponent);
        }
        int count = Math.abs(exponent);
        int digits = Integer.toString(count).length();
        if (digits > 9 || digits > context.precision) {
            throw new ArithmeticException("Invalid operation");
        }
        MathContext working = new MathContext(context.precision + digits + 1, context.mode);
        BigDecimal power = ONE;
        for (int bit = Integer.highestOneBit(count); bit > 0; bit >>= 1) {
            power = power.multiply(power, working);
            if ((count & bit) != 0) {
                power = power.multiply(this, working);
            }
        }
        return (exponent < 0 ? ONE.divide(power, working) : power).round(context);
    }

    public BigDecimal abs() {
        return signum() < 0 ? negate() : this;
    }

    public BigDecimal abs(MathContext context) {
        return abs().round(context);
    }

    public BigDecimal negate() {
        return new BigDecimal(unscaled.negate(), scale);
    }

    public BigDecimal negate(MathContext context) {
        return negate().round(context);
    }

    public BigDecimal plus() {
        return this;
    }

    public BigDecimal plus(MathContext context) {
        return round(context);
    }

    public int signum() {
        return unscaled.signum();
    }

    public int scale() {
        return scale;
    }

    public int precision() {
        if (precision == 0) {
            precision = unscaled.abs().toString().length();
        }
        return precision;
    }

    public BigInteger unscaledValue() {
        return unscaled;
    }

    public BigDecimal round(MathContext context) {
        if (context.precision == 0 || precision() <= context.precision) {
            return this;
        }
        int dropped = precision() - context.precision;
        // Rounding 999 up gives a digit too many, which the second call drops.
        return of(quotient(unscaled, timesTenTo(BigInteger.ONE, dropped), context.mode), (long) scale - dropped)
                .round(context);
    }

    public BigDecimal setScale(int scale, RoundingMode mode) {
        Objects.requireNonNull(mode);
        long gained = (long) scale - this.scale;
        if (gained >= 0) {
            return gained == 0 ? this : new BigDecimal(timesTenTo(unscaled, gained), scale);
        }
        // Any divisor well above the number rounds it the same way.
        return new BigDecimal(
                quotient(unscaled, timesTenTo(BigInteger.ONE, Math.min(-gained, unscaled.bitLength() + 2L)), mode),
                scale);
    }

    public BigDecimal setScale(int scale, int mode) {
        return setScale(scale, modeOf(mode));
    }

    public BigDecimal setScale(int scale) {
        return setScale(scale, RoundingMode.UNNECESSARY);
    }

    public BigDecimal movePointLeft(int places) {
        return withWholeScale((long) scale + places);
    }

    public BigDecimal movePointRight(int places) {
        return withWholeScale((long) scale - places);
    }

    private BigDecimal withWholeScale(long scale) {
        return scale < 0 ? of(unscaled, scale).setScale(0) : of(unscaled, scale);
    }

    public BigDecimal scaleByPowerOfTen(int power) {
        return of(unscaled, (long) scale - power);
    }

    public BigDecimal stripTrailingZeros() {
        return signum() == 0 ? ZERO : stripped(unscaled, scale, Long.MIN_VALUE);
    }

    public BigDecimal ulp() {
        return new BigDecimal(BigInteger.ONE, scale);
    }

    public int compareTo(BigDecimal other) {
        if (scale == other.scale) {
            return unscaled.compareTo(other.unscaled);
        }
        if (signum() != other.signum() || signum() == 0) {
            return Integer.compare(signum(), other.signum());
        }
        if (Math.abs((long) scale - other.scale) > 18 && wholeDigits() != other.wholeDigits()) {
            return signum() * Long.compare(wholeDigits(), other.wholeDigits());
        }
        return subtract(other).signum();
    }

    public boolean equals(Object other) {
        return other instanceof BigDecimal number && scale == number.scale && unscaled.equals(number.unscaled);
    }

    public int hashCode() {
        return 31 * unscaled.hashCode() + scale;
    }

    public BigDecimal min(BigDecimal other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public BigDecimal max(BigDecimal other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public String toString() {
        return DecimalText.scientific(unscaled, scale, false);
    }

    public String toEngineeringString() {
        return DecimalText.scientific(unscaled, scale, true);
    }

    public String toPlainString() {
        return DecimalText.plain(unscaled, scale);
    }

    public BigInteger toBigInteger() {
        return setScale(0, RoundingMode.DOWN).unscaled;
    }

    public BigInteger toBigIntegerExact() {
        return setScale(0).unscaled;
    }

    /** Ten to the 64th is a multiple of two to the 64th. */
    public long longValue() {
        return scale <= -64 ? 0 : toBigInteger().longValue();
    }

    public int intValue() {
        return (int) longValue();
    }

    private long exact(int bits) {
        if (signum() != 0 && wholeDigits() > 19 || toBigIntegerExact().bitLength() >= bits) {
            throw new ArithmeticException("Overflow");
        }
        return longValue();
    }

    public long longValueExact() {
        return exact(64);
    }

    public int intValueExact() {
        return (int) exact(32);
    }

    public short shortValueExact() {
        return (short) exact(16);
    }

    public byte byteValueExact() {
        return (byte) exact(8);
    }

    public float floatValue() {
        return scale == 0 ? unscaled.floatValue() : Float.parseFloat(toString());
    }

    public double doubleValue() {
        return scale == 0 ? unscaled.doubleValue() : Double.parseDouble(toString());
    }
}
