/** Floating point in locals, fields and arrays: an attractor, heat flow and an integral. */
public class Doubles {
    static final class Attractor {
        double x = 1;
        double y = 1;
        double z = 1;

        void advance(double time) {
            double dx = 10 * (y - x);
            double dy = x * (28 - z) - y;
            double dz = x * y - 8.0 / 3 * z;
            x += dx * time;
            y += dy * time;
            z += dz * time;
        }
    }

    static void diffuse(double[][] plate) {
        for (int i = 1; i < plate.length - 1; i++) {
            double[] row = plate[i];
            for (int j = 1; j < row.length - 1; j++) {
                row[j] = 0.25 * (plate[i - 1][j] + plate[i + 1][j] + row[j - 1] + row[j + 1]);
            }
        }
    }

    static double quarterCircle(int strips) {
        double area = 0;
        for (int i = 0; i < strips; i++) {
            double x = (i + 0.5) / strips;
            area += Math.sqrt(1 - x * x) / strips;
        }
        return area;
    }

    static long run(int rounds) {
        Attractor attractor = new Attractor();
        double[][] plate = new double[100][100];
        double sum = 0;
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < 5000; i++) {
                attractor.advance(0.001);
            }
            plate[0][round % 100] = Math.abs(attractor.x);
            diffuse(plate);
            sum += plate[5][50] + quarterCircle(5000 + round % 7);
        }
        return Double.doubleToLongBits(sum);
    }

    public static void main(String[] args) {
        System.out.println(run(args.length > 0 ? Integer.parseInt(args[0]) : 1500));
    }
}
