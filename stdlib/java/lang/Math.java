package java.lang;

import java.util.Random;

/** Numeric functions, with the same results on every machine. */
public final class Math {
    public static final double E = 2.718281828459045;
    public static final double PI = 3.141592653589793;
    public static final double TAU = 2 * PI;

    private Math() {}

    public static native double sin(double x);

    public static native double cos(double x);

    public static native double tan(double x);

    public static native double asin(double x);

    public static native double acos(double x);

    public static native double atan(double x);

    public static native double exp(double x);

    public static native double log(double x);

    public static native double log10(double x);

    public static native double sqrt(double x);

    public static native double cbrt(double x);

    public static native double ceil(double x);

    public static native double floor(double x);

    public static native double rint(double x);

    public static native double sinh(double x);

    public static native double cosh(double x);

    public static native double tanh(double x);

    public static native double expm1(double x);

    public static native double log1p(double x);

    public static native double abs(double x);

    public static native double nextUp(double x);

    public static native double nextDown(double x);

    public static native double atan2(double x, double y);

    public static native double pow(double x, double y);

    public static native double hypot(double x, double y);

    public static native double IEEEremainder(double x, double y);

    public static native double max(double x, double y);

    public static native double min(double x, double y);

    public static native double copySign(double x, double y);

    public static native double fma(double a, double b, double c);

    public static native float fma(float a, float b, float c);

    public static native double scalb(double x, int exponent);

    public static float scalb(float x, int exponent) {
        return (float) scalb((double) x, exponent);
    }

    public static native long round(double x);

    public static int round(float x) {
        return (int) (double) round((double) x);
    }

    public static native float nextUp(float x);

    public static native float nextDown(float x);

    public static float abs(float x) {
        return (float) abs((double) x);
    }

    public static float max(float a, float b) {
        return (float) max((double) a, (double) b);
    }

    public static float min(float a, float b) {
        return (float) min((double) a, (double) b);
    }

    public static float copySign(float magnitude, float sign) {
        return (float) copySign((double) magnitude, (double) sign);
    }

    public static double toRadians(double degrees) {
        return degrees * (PI / 180);
    }

    public static double toDegrees(double radians) {
        return radians * (180 / PI);
    }

    public static double random() {
        return Unseeded.RANDOM.nextDouble();
    }

    public static int getExponent(double x) {
        return (int) (Double.doubleToRawLongBits(x) >> 52 & 0x7ff) - Double.MAX_EXPONENT;
    }

    public static int getExponent(float x) {
        return (Float.floatToRawIntBits(x) >> 23 & 0xff) - Float.MAX_EXPONENT;
    }

    public static int toIntExact(long x) {
        if ((int) x != x) {
            throw overflow("integer");
        }
        return (int) x;
    }

    public static int addExact(int a, int b) {
        return toIntExact((long) a + b);
    }

    public static int subtractExact(int a, int b) {
        return toIntExact((long) a - b);
    }

    public static int multiplyExact(int a, int b) {
        return toIntExact((long) a * b);
    }

    public static long addExact(long a, long b) {
        if ((a + b < a) != (b < 0)) {
            throw overflow("long");
        }
        return a + b;
    }

    public static long subtractExact(long a, long b) {
        if ((a - b > a) != (b < 0)) {
            throw overflow("long");
        }
        return a - b;
    }

    public static long multiplyExact(long a, long b) {
        if (multiplyHigh(a, b) != a * b >> 63) {
            throw overflow("long");
        }
        return a * b;
    }

    public static long multiplyExact(long a, int b) {
        return multiplyExact(a, (long) b);
    }

    public static long multiplyFull(int a, int b) {
        return (long) a * b;
    }

    public static native long multiplyHigh(long a, long b);

    public static native long unsignedMultiplyHigh(long a, long b);

    public static long floorDiv(long a, int b) {
        return floorDiv(a, (long) b);
    }

    public static int floorMod(long a, int b) {
        return (int) floorMod(a, (long) b);
    }

    public static long ceilDiv(long a, int b) {
        return ceilDiv(a, (long) b);
    }

    public static int ceilMod(long a, int b) {
        return (int) ceilMod(a, (long) b);
    }

    public static int clamp(long x, int min, int max) {
        return (int) clamp(x, (long) min, (long) max);
    }

    public static long clamp(long x, long min, long max) {
        if (min > max) {
            throw new IllegalArgumentException(min + " > " + max);
        }
        return x < min ? min : x > max ? max : x;
    }

    public static native int abs(int x);

    public static int absExact(int x) {
        if (x == Integer.MIN_VALUE) {
            throw new ArithmeticException("Overflow to represent absolute value of Integer.MIN_VALUE");
        }
        return abs(x);
    }

    public static native int max(int a, int b);

    public static native int min(int a, int b);

    public static int incrementExact(int x) {
        return addExact(x, 1);
    }

    public static int decrementExact(int x) {
        return addExact(x, -1);
    }

    public static int negateExact(int x) {
        return subtractExact(0, x);
    }

    public static int divideExact(int a, int b) {
        return b == -1 ? negateExact(a) : a / b;
    }

    public static int floorDivExact(int a, int b) {
        return b == -1 ? negateExact(a) : floorDiv(a, b);
    }

    public static int ceilDivExact(int a, int b) {
        return b == -1 ? negateExact(a) : ceilDiv(a, b);
    }

    public static int floorDiv(int a, int b) {
        return a % b != 0 && (a ^ b) < 0 ? a / b - 1 : a / b;
    }

    public static int floorMod(int a, int b) {
        int rest = a % b;
        return rest != 0 && (rest ^ b) < 0 ? rest + b : rest;
    }

    public static int ceilDiv(int a, int b) {
        return a % b != 0 && (a ^ b) >= 0 ? a / b + 1 : a / b;
    }

    public static int ceilMod(int a, int b) {
        return a - ceilDiv(a, b) * b;
    }

    public static int powExact(int x, int n) {
        if (n < 0) {
            throw new ArithmeticException("negative exponent");
        }
        return n == 0 ? 1 : n == 1 ? x : multiplyExact(powExact(multiplyExact(x, x), n / 2), n % 2 == 0 ? 1 : x);
    }

    public static long abs(long x) {
        return x < 0 ? -x : x;
    }

    public static long absExact(long x) {
        if (x == Long.MIN_VALUE) {
            throw new ArithmeticException("Overflow to represent absolute value of Long.MIN_VALUE");
        }
        return abs(x);
    }

    public static native long max(long a, long b);

    public static native long min(long a, long b);

    public static long incrementExact(long x) {
        return addExact(x, 1);
    }

    public static long decrementExact(long x) {
        return addExact(x, -1);
    }

    public static long negateExact(long x) {
        return subtractExact(0, x);
    }

    public static long divideExact(long a, long b) {
        return b == -1 ? negateExact(a) : a / b;
    }

    public static long floorDivExact(long a, long b) {
        return b == -1 ? negateExact(a) : floorDiv(a, b);
    }

    public static long ceilDivExact(long a, long b) {
        return b == -1 ? negateExact(a) : ceilDiv(a, b);
    }

    public static long floorDiv(long a, long b) {
        return a % b != 0 && (a ^ b) < 0 ? a / b - 1 : a / b;
    }

    public static long floorMod(long a, long b) {
        long rest = a % b;
        return rest != 0 && (rest ^ b) < 0 ? rest + b : rest;
    }

    public static long ceilDiv(long a, long b) {
        return a % b != 0 && (a ^ b) >= 0 ? a / b + 1 : a / b;
    }

    public static long ceilMod(long a, long b) {
        return a - ceilDiv(a, b) * b;
    }

    public static long powExact(long x, int n) {
        if (n < 0) {
            throw new ArithmeticException("negative exponent");
        }
        return n == 0 ? 1 : n == 1 ? x : multiplyExact(powExact(multiplyExact(x, x), n / 2), n % 2 == 0 ? 1 : x);
    }

    public static double signum(double x) {
        return x > 0 ? 1 : x < 0 ? -1 : x;
    }

    public static double ulp(double x) {
        double size = abs(x);
        return size == Double.MAX_VALUE ? size - nextDown(size) : size > Double.MAX_VALUE ? size : nextUp(size) - size;
    }

    public static double nextAfter(double x, double direction) {
        return x < direction ? nextUp(x) : x > direction ? nextDown(x) : x == direction ? direction : Double.NaN;
    }

    public static double clamp(double x, double min, double max) {
        if (min != min || max != max) {
            throw new IllegalArgumentException((min != min ? "min" : "max") + " is NaN");
        }
        if (Double.compare(min, max) > 0) {
            throw new IllegalArgumentException(min + " > " + max);
        }
        return min(max, max(x, min));
    }

    public static float signum(float x) {
        return x > 0 ? 1 : x < 0 ? -1 : x;
    }

    public static float ulp(float x) {
        float size = abs(x);
        return size == Float.MAX_VALUE ? size - nextDown(size) : size > Float.MAX_VALUE ? size : nextUp(size) - size;
    }

    public static float nextAfter(float x, double direction) {
        return x < direction ? nextUp(x) : x > direction ? nextDown(x) : x == direction ? (float) direction : Float.NaN;
    }

    public static float clamp(float x, float min, float max) {
        if (min != min || max != max) {
            throw new IllegalArgumentException((min != min ? "min" : "max") + " is NaN");
        }
        if (Float.compare(min, max) > 0) {
            throw new IllegalArgumentException(min + " > " + max);
        }
        return min(max, max(x, min));
    }

    private static ArithmeticException overflow(String type) {
        return new ArithmeticException(type + " overflow");
    }

    private static final class Unseeded {
        static final Random RANDOM = new Random();
    }
}
