// Points, rectangles, lines, transforms, colours and images in memory.
import java.util.*;
import java.util.concurrent.*;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.*;
import java.awt.image.BufferedImage;

public class AwtValues {
    static String outcome(Callable<Object> action) {
        try {
            return String.valueOf(action.call());
        } catch (NullPointerException | ClassCastException e) {
            return e.getClass().getSimpleName();
        } catch (Exception e) {
            return e.toString();
        }
    }

    static Random random;
    static boolean verbose;

    static int pick(int bound) {
        return random.nextInt(bound);
    }

    /** Prints a digest of the results of random steps, or with an argument to the program each result. */
    static void walk(String name, int steps, Object subject, Callable<Object> step) {
        random = new Random(name.hashCode());
        int digest = 0;
        for (int i = 0; i < steps; i++) {
            String result = outcome(step);
            digest = 31 * digest + result.hashCode();
            if (i % 8 == 0) {
                digest ^= subject.toString().hashCode();
            }
            if (verbose) {
                System.out.println(name + " " + i + " " + result + " " + subject);
            }
        }
        System.out.println(name + " " + digest);
    }

    static Object done(Runnable action) {
        action.run();
        return "done";
    }

    static int n() {
        return pick(12) - 3;
    }

    static Rectangle box() {
        return new Rectangle(n(), n(), n(), n());
    }

    static Line2D line() {
        return new Line2D.Double(n(), n(), n(), n());
    }

    static Object moved(AffineTransform t) throws NoninvertibleTransformException {
        t.translate(n(), n());
        t.rotate(Math.PI / 2 * pick(4));
        t.scale(2, 0.5);
        Point2D p = t.createInverse().transform(new Point2D.Double(n(), n()), null);
        return (p.getX() + 0.0) + " " + (p.getY() + 0.0) + " " + t.getDeterminant();
    }

    static Object step() throws NoninvertibleTransformException {
        Point p = new Point(n(), n());
        Color color = new Color(random.nextInt() >> pick(32), true);
        return switch (pick(14)) {
            case 0 -> p + " " + p.hashCode() + " " + p.distance(1, 2) + p.equals(new Point2D.Float(1, 2));
            case 1 -> new Point2D.Double(n() / 4.0, n()) + " " + new Dimension(n(), n()).hashCode();
            case 2 -> box().union(box());
            case 3 -> box().intersection(box());
            case 4 -> box().contains(p) + " " + box().intersects(box()) + box().contains(box()) + box().hashCode();
            case 5 -> new Rectangle2D.Double(n() / 4.0, n(), n() / 4.0, n()).getBounds();
            case 6 -> box().intersectsLine(line()) + " " + box().outcode(p);
            case 7 -> line().intersectsLine(line()) + " " + line().relativeCCW(p);
            case 8 -> line().ptSegDist(p) + " " + line().ptLineDist(p);
            case 9 -> moved(new AffineTransform());
            case 10 -> color.brighter() + " " + color.darker() + color.getTransparency();
            case 11 -> Arrays.toString(Color.RGBtoHSB(color.getRed(), color.getGreen(), color.getBlue(), null));
            case 12 -> Color.getHSBColor(random.nextFloat(), random.nextFloat(), random.nextFloat());
            default -> new Color(n() * 40, n() * 30, 7);
        };
    }

    public static void main(String[] args) {
        verbose = args.length > 0;
        walk("values", 600, "", AwtValues::step);
        for (int type : new int[] {BufferedImage.TYPE_INT_RGB, BufferedImage.TYPE_INT_ARGB}) {
            BufferedImage image = new BufferedImage(2, 2, type);
            image.setRGB(1, 0, 0x12345678);
            System.out.println(
                    Arrays.toString(image.getRGB(0, 0, 2, 2, null, 0, 2)) + outcome(() -> image.getRGB(2, 0)));
        }
    }
}

// expected output:
// values 1091692694
// [-16777216, -13347208, -16777216, -16777216]java.lang.ArrayIndexOutOfBoundsException: Coordinate out of bounds!
// [0, 305419896, 0, 0]java.lang.ArrayIndexOutOfBoundsException: Coordinate out of bounds!
