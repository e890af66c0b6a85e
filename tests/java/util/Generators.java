// Seeded generators give the JDK's values, bit for bit.
import java.util.*;
import java.util.concurrent.*;
import java.util.random.RandomGenerator;

public class Generators {
    static String outcome(Callable<Object> action) {
        try {
            return String.valueOf(action.call());
        } catch (NullPointerException | ClassCastException e) {
            return e.getClass().getSimpleName();
        } catch (Exception e) {
            return e.toString();
        }
    }

    static void show(Callable<Object> action) {
        System.out.println(outcome(action));
    }

    static void draw(RandomGenerator r) {
        byte[] bytes = new byte[11];
        r.nextBytes(bytes);
        show(() -> Arrays.toString(bytes));
        show(()
                        -> r.nextInt() + " " + r.nextLong() + " " + r.nextBoolean() + " " + r.nextFloat() + " "
                        + r.nextDouble());
        show(()
                        -> r.nextInt(10) + " " + r.nextInt(64) + " " + r.nextInt(1500000000) + " " + r.nextInt(-5, 5)
                        + " " + r.nextInt(-2000000000, 2000000000) + " " + r.nextInt(8, 24));
        show(()
                        -> r.nextLong(1000) + " " + r.nextLong(1L << 40) + " " + r.nextLong(-7, Long.MAX_VALUE) + " "
                        + r.nextDouble(3) + " " + r.nextFloat(-1, 1) + " "
                        + r.nextDouble(-Double.MAX_VALUE, Double.MAX_VALUE));
        show(()
                        -> r.ints(3).boxed().toList() + " " + r.ints(9, 0, 1200000000).boxed().toList()
                        + r.longs(2, -3, 9).boxed().toList() + r.doubles(1, 2).limit(2).boxed().toList());
        show(() -> r.nextInt(0));
        show(() -> r.nextLong(3, 3));
        show(() -> r.nextDouble(-1));
        show(() -> r.ints(-1));
    }

    public static void main(String[] args) {
        draw(new Random(42));
        draw(new SplittableRandom(7));
        draw(new SplittableRandom(7).split());
        draw(new Random(1)::nextLong);
        Random random = new Random(5);
        show(() -> random.nextGaussian() + " " + random.nextGaussian() + " " + random.nextGaussian());
        show(() -> ThreadLocalRandom.current().nextInt(4, 5));
        show(() -> RandomGenerator.getDefault().nextInt(1));
        show(() -> RandomGenerator.of("dice"));
    }
}

// expected output:
// [53, -99, 65, -70, -9, -118, -2, 13, -31, -69, -25]
// 205897768 5694868678511409995 false 0.70771056 0.6655489517945736
// 2 28 791955276 -3 1184328952 8
// 146 64416686563 8051837266862454915 2.2497185437663427 -0.22686636 1.0724556159964265E308
// [646596492, -1742253836, 1453021513] [450472430, 538291085, 784177727, 369835212, 340708093, 588781164, 172412737, 194700534, 67470157][2, 7][1.0110663237823179, 1.7695352729266238]
// java.lang.IllegalArgumentException: bound must be positive
// java.lang.IllegalArgumentException: bound must be greater than origin
// java.lang.IllegalArgumentException: bound must be finite and positive
// java.lang.IllegalArgumentException: size must be non-negative
// [-41, 13, 50, 89, -28, -31, -53, 99, 28, 102, 60]
// 1568770107 -7693578145408079413 true 0.24540353 0.46795300422287345
// 9 40 356735844 -2 1009943660 17
// 672 193464309222 6020303405324641991 1.8573618035059871 -0.59246695 6.276347937899201E307
// [-1231747831, -131933400, 1711485887] [477500123, 599586081, 71115972, 619451827, 673596969, 852334394, 455214975, 677769809, 212281980][0, 6][1.6438741852851493, 1.9198307792660976]
// java.lang.IllegalArgumentException: bound must be positive
// java.lang.IllegalArgumentException: bound must be greater than origin
// java.lang.IllegalArgumentException: bound must be finite and positive
// java.lang.IllegalArgumentException: size must be non-negative
// [110, -91, 22, -110, -107, 42, 106, -5, -47, -45, -20]
// 412502391 2878782249735697205 false 0.06571168 0.13706451648401563
// 6 40 133857341 1 944899831 20
// 889 26114458231 6682564499887607549 0.31285353718567954 0.6735065 -1.6226989561277322E308
// [950272111, -1132940469, -1445725669] [198671426, 639876472, 998428549, 197256031, 92589020, 546458816, 634299572, 183488169, 137005334][4, 4][1.061934998802243, 1.4597270861075593]
// java.lang.IllegalArgumentException: bound must be positive
// java.lang.IllegalArgumentException: bound must be greater than origin
// java.lang.IllegalArgumentException: bound must be finite and positive
// java.lang.IllegalArgumentException: size must be non-negative
// [-40, -100, -72, 25, 115, -43, 26, -69, -110, -7, 77]
// 892128508 6137546356583794141 true 0.006117165 0.9637048081866414
// 1 48 852925376 -5 1262965348 11
// 654 1003232865677 2891469594365336806 1.1346061099022435 -0.7204747 7.009132779863385E307
// [-836540342, 21582954, -2048118856] [304991452, 1034503676, 1169422536, 440048504, 396655486, 22944597, 345837908, 382369865, 1160493859][7, 8][1.394520904832905, 1.2176021233681915]
// java.lang.IllegalArgumentException: bound must be positive
// java.lang.IllegalArgumentException: bound must be greater than origin
// java.lang.IllegalArgumentException: bound must be finite and positive
// java.lang.IllegalArgumentException: size must be non-negative
// 0.23506366996956274 -0.41985748118642735 -0.8885070748712927
// 4
// 0
// java.lang.IllegalArgumentException: No implementation of the random number generator algorithm "dice" is available
