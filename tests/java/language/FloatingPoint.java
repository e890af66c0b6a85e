// NaN, signed zeros and the rounding of `float`.
public class FloatingPoint {
    static String compare(double a, double b) {
        String s = (a < b ? "<" : "") + (a <= b ? "l" : "") + (a > b ? ">" : "") + (a >= b ? "g" : "")
                + (a == b ? "=" : "");
        return s + (!(a < b) ? "1" : "") + (!(a >= b) ? "2" : "") + (a != b ? "3" : "");
    }

    static String compare(float a, float b) {
        boolean[] all = {a<b, a <= b, a> b, a >= b, a == b, a != b, !(a > b), !(a <= b) || a < 0};
        String s = "";
        for (boolean one : all) {
            s += one ? 'T' : 'F';
        }
        return s;
    }

    public static void main(String[] args) {
        double[] values = {Double.NaN, -0.0, 0.0, 1.5, Double.NEGATIVE_INFINITY};
        for (double a : values) {
            String line = "";
            for (double b : values) {
                line += compare(a, b) + "/" + compare((float) a, (float) b) + " ";
            }
            System.out.println(line + -a + " " + 1 / a + " " + a % 1 + " " + (0 - a) + " " + a * 0 + " " + (a + 0));
        }
        float third = 1f / 3, tenth = 0.1f;
        System.out.println(
                third * 3 + " " + (double) third + " " + (tenth == 0.1) + " " + (tenth + 0.2f) + " " + (tenth + 0.2));
        System.out.println(5.5 % -2 + " " + -5.5f % 2 + " " + 1e308 * 10 + " " + Double.MIN_VALUE / 2 + " "
                + Float.MAX_VALUE * 2 + " " + 3 % values[4]);
        System.out.println(1e7 + " " + 9999999.0 + " " + 0.001 + " " + 0.0001 + " " + 1e21f + " " + 100f + " " + 2e-45f
                + " " + 4.9e-324);
        int rounds = 0;
        for (double x = 0; !(x >= 1); x += 0.1) {
            rounds++;
        }
        for (float x = Float.NaN; x < 1; x++) {
            rounds = -1;
        }
        System.out.println(rounds);
        long big = (1L << 53) + 1;
        System.out.println(
                (big == (double) big) + " " + (long) (double) big + " " + (16777217 == 16777216f) + " " + (float) big);
        float[] stored = {-1.5f, -0f};
        System.out.println(
                stored[0] + " " + stored[1] + " " + -stored[1] + " " + Float.floatToRawIntBits(stored[0] * 2));
    }
}

// expected output:
// 123/FFFFFTTT 123/FFFFFTTT 123/FFFFFTTT 123/FFFFFTTT 123/FFFFFTTT NaN NaN NaN NaN NaN NaN
// 123/FFFFFTTT lg=1/FTFTTFTF lg=1/FTFTTFTF <l23/TTFFFTTF >g13/FFTTFTFT 0.0 -Infinity -0.0 0.0 -0.0 0.0
// 123/FFFFFTTT lg=1/FTFTTFTF lg=1/FTFTTFTF <l23/TTFFFTTF >g13/FFTTFTFT -0.0 Infinity 0.0 0.0 0.0 0.0
// 123/FFFFFTTT >g13/FFTTFTFT >g13/FFTTFTFT lg=1/FTFTTFTF >g13/FFTTFTFT -1.5 0.6666666666666666 0.5 -1.5 0.0 1.5
// 123/FFFFFTTT <l23/TTFFFTTT <l23/TTFFFTTT <l23/TTFFFTTT lg=1/FTFTTFTT Infinity -0.0 NaN Infinity NaN -Infinity
// 1.0 0.3333333432674408 false 0.3 0.30000000149011613
// 1.5 -1.5 Infinity 0.0 Infinity 3.0
// 1.0E7 9999999.0 0.001 1.0E-4 1.0E21 100.0 1.4E-45 4.9E-324
// 11
// true 9007199254740992 true 9.007199E15
// -1.5 -0.0 0.0 -1069547520
