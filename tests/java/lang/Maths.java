import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.Callable;

// Math at its special values, and the functions that follow fdlibm to the last bit.
public class Maths {
    static void show(Callable<Object> action) {
        try {
            System.out.println(action.call());
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) {
        double[] edges = {0.0, -0.0, 0.5, -0.5, 0.49999999999999994, 1, -1, 2.5, 1e300, 1 / 0.0, -1 / 0.0, Double.NaN};
        int digest = 0;
        for (double x : edges) {
            digest = digest * 31
                    + Objects.hash(Math.round(x), Math.round((float) x), Math.rint(x), Math.ceil(x), Math.floor(x),
                            Math.signum(x), Math.ulp(x), Math.nextUp(x), Math.getExponent(x));
            for (double y : edges) {
                digest = digest * 31
                        + Objects.hash(Math.max(x, y), Math.min(x, y), (float) Math.pow(x, y), (float) Math.atan2(x, y),
                                Math.IEEEremainder(x, y), Math.nextAfter(x, y));
            }
        }
        System.out.println(digest);
        Random random = new Random(4);
        int[] digests = new int[15];
        for (int round = 0; round < 200; round++) {
            double x = random.nextDouble(), y = random.nextDouble() * 40;
            double[] results = {StrictMath.log(y), StrictMath.log(1 + x / 1e7), StrictMath.log10(y),
                    StrictMath.tanh(3 * x), StrictMath.sinh(y * x), StrictMath.cosh(y * x * x), StrictMath.tan(y),
                    StrictMath.exp(y), StrictMath.pow(y, x), Math.asin(x), Math.acos(x), Math.atan(y), Math.expm1(x),
                    Math.log1p(x), Math.toRadians(y)};
            for (int i = 0; i < digests.length; i++) {
                digests[i] = digests[i] * 31 + Double.hashCode(results[i]);
            }
        }
        System.out.println(Arrays.toString(digests));
        show(()
                        -> Math.exp(1) + " " + Math.log(10) + " " + Math.log10(1000) + " " + Math.pow(10, 15) + " "
                        + Math.cbrt(27) + " " + Math.hypot(3, 4) + " " + Math.sin(Math.PI));
        show(()
                        -> Math.floorMod(-7, 3) + " " + Math.floorDiv(-7L, 2) + " " + Math.ceilDiv(7, 2) + " "
                        + Math.clamp(9L, 1, 5) + " " + Math.abs(Integer.MIN_VALUE));
        show(() -> Math.addExact(Integer.MAX_VALUE, 1));
        show(() -> Math.multiplyExact(Long.MAX_VALUE, 2));
        show(() -> Math.toIntExact(1L << 31));
        show(() -> Math.absExact(Integer.MIN_VALUE));
    }
}

// expected output:
// 119962765
// [-1083588778, 1669627594, 1490794205, -1251997397, -241594666, 883573682, -1456752563, 877932094, 1212463913, -1188649543, -1150277176, 330621988, -694026125, -1722407919, 628171651]
// 2.718281828459045 2.302585092994046 3.0 1.0E15 3.0 5.0 1.2246467991473532E-16
// 2 -4 4 5 -2147483648
// java.lang.ArithmeticException: integer overflow
// java.lang.ArithmeticException: long overflow
// java.lang.ArithmeticException: integer overflow
// java.lang.ArithmeticException: Overflow to represent absolute value of Integer.MIN_VALUE
