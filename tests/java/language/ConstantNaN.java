// A constant NaN has the canonical bits, however it was computed.
public class ConstantNaN {
    public static void main(String[] args) {
        for (double value : new double[] {Double.NaN, -Double.NaN, 0.0 / 0, 1.0 % 0, Float.NaN}) {
            System.out.println(Long.toHexString(Double.doubleToRawLongBits(value)));
        }
        for (float value : new float[] {Float.NaN, -Float.NaN, 0f / 0, (float) Double.NaN}) {
            System.out.println(Integer.toHexString(Float.floatToRawIntBits(value)));
        }
    }
}

// expected output:
// 7ff8000000000000
// 7ff8000000000000
// 7ff8000000000000
// 7ff8000000000000
// 7ff8000000000000
// 7fc00000
// 7fc00000
// 7fc00000
// 7fc00000
