// Random operations on BigInteger and BigDecimal, with many operands near the size of a long.
import java.math.*;
import java.util.*;

public class BigNumbers {
    static final Random random = new Random(1);
    /** Given as an argument, it sets the number of rounds, and every result is printed. */
    static int tracedRounds;

    interface Trial {
        Object run() throws Exception;
    }

    static String outcome(Trial trial) {
        try {
            Object result = trial.run();
            return result instanceof Object[] parts ? Arrays.deepToString(parts) : String.valueOf(result);
        } catch (Exception thrown) {
            return thrown.toString();
        }
    }

    static String outcomes(Object input, Trial... trials) {
        StringBuilder out = new StringBuilder().append(input);
        for (Trial trial : trials) {
            out.append(" ~ ").append(outcome(trial));
        }
        return out.toString();
    }

    static void digest(String name, int rounds, Trial trial) {
        int digest = 0;
        for (int round = 0; round < Math.max(rounds, tracedRounds); round++) {
            String line = outcome(trial);
            digest = 31 * digest + line.hashCode();
            if (tracedRounds > 0) {
                System.out.println(name + " " + line.replace("\n", "\\n").replace("\r", "\\r"));
            }
        }
        System.out.println(name + " " + digest);
    }

    @SafeVarargs
    static <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    static String some(int most, String... parts) {
        StringBuilder out = new StringBuilder();
        for (int count = random.nextInt(most + 1); count > 0; count--) {
            out.append(pick(parts));
        }
        return out.toString();
    }

    static BigInteger integer() {
        int bits = pick(0, 2, 5, 31, 32, 33, 62, 63, 64, 65, 100, 200);
        BigInteger size = random.nextInt(3) > 0
                ? new BigInteger(bits, random)
                : BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.valueOf(random.nextInt(2)));
        return random.nextBoolean() ? size : size.negate();
    }

    static BigDecimal decimal() {
        return new BigDecimal(random.nextInt(3) > 0
                        ? BigInteger.valueOf(random.nextInt(-20, 130) * pick(1, 1, 5, 10, 1000))
                        : integer(),
                random.nextInt(-4, 9));
    }

    public static void main(String[] args) throws Exception {
        tracedRounds = args.length > 0 ? Integer.parseInt(args[0]) : 0;

        digest("integers", 40, () -> {
            BigInteger a = integer();
            BigInteger b = integer();
            int n = random.nextInt(-2, 130);
            return outcomes(a + " " + b + " " + n,
                    ()
                            -> a.add(b),
                    ()
                            -> a.subtract(b),
                    ()
                            -> a.multiply(b),
                    ()
                            -> a.divide(b),
                    ()
                            -> a.remainder(b),
                    ()
                            -> a.mod(b),
                    ()
                            -> a.gcd(b),
                    ()
                            -> a.and(b),
                    ()
                            -> a.or(b),
                    ()
                            -> a.xor(b),
                    ()
                            -> a.andNot(b),
                    ()
                            -> a.compareTo(b),
                    ()
                            -> a.equals(b),
                    ()
                            -> a.modInverse(b),
                    ()
                            -> a.modPow(BigInteger.valueOf(n), b),
                    ()
                            -> a.pow(n % 5),
                    ()
                            -> a.shiftLeft(n),
                    ()
                            -> a.shiftRight(n),
                    ()
                            -> a.testBit(n),
                    ()
                            -> a.flipBit(n),
                    ()
                            -> a.clearBit(n),
                    ()
                            -> a.toString(n % 40),
                    a::sqrt, a::bitLength, a::bitCount, a::getLowestSetBit, a::hashCode, a::longValue, a::doubleValue,
                    a::floatValue, a::longValueExact, a::intValueExact,
                    ()
                            -> Arrays.toString(a.toByteArray()),
                    ()
                            -> new BigInteger(a.toByteArray()),
                    ()
                            -> new BigInteger(1, a.toByteArray()),
                    () -> a.isProbablePrime(50), () -> a.shiftRight(100).nextProbablePrime());
        });
        digest("decimals", 40, () -> {
            BigDecimal a = decimal();
            BigDecimal b = decimal();
            RoundingMode mode = pick(RoundingMode.values());
            MathContext context = new MathContext(pick(0, 1, 2, 3, 7, 20), mode);
            int n = random.nextInt(-3, 7);
            return outcomes(a + " " + b + " " + context + " " + n,
                    ()
                            -> a.add(b),
                    ()
                            -> a.subtract(b, context),
                    ()
                            -> a.multiply(b, context),
                    ()
                            -> a.divide(b),
                    ()
                            -> a.divide(b, context),
                    ()
                            -> a.divide(b, n, mode),
                    ()
                            -> a.divideAndRemainder(b),
                    ()
                            -> a.divideAndRemainder(b, context),
                    ()
                            -> a.compareTo(b),
                    ()
                            -> a.pow(n),
                    ()
                            -> a.pow(n, context),
                    ()
                            -> a.sqrt(context),
                    ()
                            -> a.setScale(n, mode),
                    ()
                            -> a.round(context),
                    ()
                            -> a.movePointLeft(n),
                    ()
                            -> a.movePointRight(n),
                    a::stripTrailingZeros, a::toPlainString, a::toEngineeringString, a::precision, a::hashCode,
                    a::doubleValue, a::floatValue, a::longValue, a::intValueExact, a::toBigIntegerExact,
                    () -> new BigDecimal(a.doubleValue()), () -> BigDecimal.valueOf(a.doubleValue()));
        });
        digest("parsing", 100, () -> {
            String text = some(5, "0", "1", "75", "1234567890", "-", "+", ".", "e", "f");
            return outcomes(
                    text, () -> new BigInteger(text), () -> new BigInteger(text, 16), () -> new BigDecimal(text));
        });
        System.out.println(new BigInteger("3317044064679887385961981").isProbablePrime(50) + " "
                + BigInteger.probablePrime(70, random).bitLength());
        System.out.println(outcomes("huge",
                ()
                        -> BigInteger.TEN.pow(Integer.MAX_VALUE),
                () -> new BigDecimal("1e999999999").add(BigDecimal.ONE, MathContext.DECIMAL32)));
    }
}

// expected output:
// integers 1315471170
// decimals -547108530
// parsing 880664103
// false 70
// huge ~ java.lang.ArithmeticException: BigInteger would overflow supported range ~ 1.000000E+999999999
