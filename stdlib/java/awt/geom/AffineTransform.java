package java.awt.geom;

import java.io.Serializable;
import java.util.Arrays;

/** A linear map of the plane followed by a translation. */
public class AffineTransform implements Cloneable, Serializable {
    private double scaleX = 1;
    private double shearY;
    private double shearX;
    private double scaleY = 1;
    private double translateX;
    private double translateY;

    public AffineTransform() {}

    public AffineTransform(AffineTransform other) {
        setTransform(other);
    }

    public AffineTransform(float scaleX, float shearY, float shearX, float scaleY, float translateX, float translateY) {
        setTransform(scaleX, shearY, shearX, scaleY, translateX, translateY);
    }

    public AffineTransform(float[] m) {
        this(m[0], m[1], m[2], m[3], m.length > 5 ? m[4] : 0, m.length > 5 ? m[5] : 0);
    }

    public AffineTransform(
            double scaleX, double shearY, double shearX, double scaleY, double translateX, double translateY) {
        setTransform(scaleX, shearY, shearX, scaleY, translateX, translateY);
    }

    public AffineTransform(double[] m) {
        this(m[0], m[1], m[2], m[3], m.length > 5 ? m[4] : 0, m.length > 5 ? m[5] : 0);
    }

    public static AffineTransform getTranslateInstance(double x, double y) {
        return new AffineTransform(1, 0, 0, 1, x, y);
    }

    public static AffineTransform getScaleInstance(double x, double y) {
        return new AffineTransform(x, 0, 0, y, 0, 0);
    }

    public static AffineTransform getShearInstance(double x, double y) {
        return new AffineTransform(1, y, x, 1, 0, 0);
    }

    /** An angle that rounds to a quarter turn is exactly one. */
    public static AffineTransform getRotateInstance(double angle) {
        double sin = Math.sin(angle);
        double cos = Math.abs(sin) == 1 ? 0 : Math.cos(angle);
        if (Math.abs(cos) == 1) {
            sin = 0;
        }
        return new AffineTransform(cos, sin, -sin, cos, 0, 0);
    }

    public static AffineTransform getRotateInstance(double angle, double x, double y) {
        AffineTransform turn = getRotateInstance(angle);
        turn.translateX = x * (1 - turn.scaleX) + y * turn.shearY;
        turn.translateY = y * (1 - turn.scaleX) - x * turn.shearY;
        return turn;
    }

    public double getScaleX() {
        return scaleX;
    }

    public double getScaleY() {
        return scaleY;
    }

    public double getShearX() {
        return shearX;
    }

    public double getShearY() {
        return shearY;
    }

    public double getTranslateX() {
        return translateX;
    }

    public double getTranslateY() {
        return translateY;
    }

    public double getDeterminant() {
        return scaleX * scaleY - shearX * shearY;
    }

    public boolean isIdentity() {
        return equals(new AffineTransform());
    }

    public void getMatrix(double[] m) {
        System.arraycopy(
                new double[] {scaleX, shearY, shearX, scaleY, translateX, translateY}, 0, m, 0, m.length > 5 ? 6 : 4);
    }

    public void setTransform(AffineTransform t) {
        setTransform(t.scaleX, t.shearY, t.shearX, t.scaleY, t.translateX, t.translateY);
    }

    public void setTransform(
            double scaleX, double shearY, double shearX, double scaleY, double translateX, double translateY) {
        this.scaleX = scaleX;
        this.shearY = shearY;
        this.shearX = shearX;
        this.scaleY = scaleY;
        this.translateX = translateX;
        this.translateY = translateY;
    }

    public void setToIdentity() {
        setToScale(1, 1);
    }

    public void setToTranslation(double x, double y) {
        setTransform(getTranslateInstance(x, y));
    }

    public void setToScale(double x, double y) {
        setTransform(getScaleInstance(x, y));
    }

    public void setToShear(double x, double y) {
        setTransform(getShearInstance(x, y));
    }

    public void setToRotation(double angle) {
        setTransform(getRotateInstance(angle));
    }

    public void setToRotation(double angle, double x, double y) {
        setTransform(getRotateInstance(angle, x, y));
    }

    public void translate(double x, double y) {
        concatenate(getTranslateInstance(x, y));
    }

    public void scale(double x, double y) {
        concatenate(getScaleInstance(x, y));
    }

    public void shear(double x, double y) {
        concatenate(getShearInstance(x, y));
    }

    public void rotate(double angle) {
        concatenate(getRotateInstance(angle));
    }

    public void rotate(double angle, double x, double y) {
        translate(x, y);
        rotate(angle);
        translate(-x, -y);
    }

    private void setProduct(AffineTransform a, AffineTransform b) {
        setTransform(a.scaleX * b.scaleX + a.shearX * b.shearY, a.shearY * b.scaleX + a.scaleY * b.shearY,
                a.scaleX * b.shearX + a.shearX * b.scaleY, a.shearY * b.shearX + a.scaleY * b.scaleY,
                a.mapX(b.translateX, b.translateY), a.mapY(b.translateX, b.translateY));
    }

    public void concatenate(AffineTransform first) {
        setProduct(this, first);
    }

    public void preConcatenate(AffineTransform after) {
        setProduct(after, this);
    }

    public AffineTransform createInverse() throws NoninvertibleTransformException {
        double d = getDeterminant();
        if (Math.abs(d) <= Double.MIN_VALUE) {
            throw new NoninvertibleTransformException("Determinant is "
                    + (d == 0 && (shearX == 0 && shearY == 0 || scaleX == 0 && scaleY == 0) ? "0" : d));
        }
        return new AffineTransform(scaleY / d, -shearY / d, -shearX / d, scaleX / d,
                (shearX * translateY - scaleY * translateX) / d, (shearY * translateX - scaleX * translateY) / d);
    }

    public void invert() throws NoninvertibleTransformException {
        setTransform(createInverse());
    }

    private double mapX(double x, double y) {
        return x * scaleX + y * shearX + translateX;
    }

    private double mapY(double x, double y) {
        return x * shearY + y * scaleY + translateY;
    }

    public Point2D transform(Point2D p, Point2D result) {
        if (result == null) {
            result = p instanceof Point2D.Double ? new Point2D.Double() : new Point2D.Float();
        }
        result.setLocation(mapX(p.getX(), p.getY()), mapY(p.getX(), p.getY()));
        return result;
    }

    public Point2D inverseTransform(Point2D p, Point2D result) throws NoninvertibleTransformException {
        return createInverse().transform(p, result);
    }

    public Point2D deltaTransform(Point2D p, Point2D result) {
        return new AffineTransform(scaleX, shearY, shearX, scaleY, 0, 0).transform(p, result);
    }

    public void transform(float[] points, int from, float[] result, int at, int count) {
        float[] given = Arrays.copyOfRange(points, from, from + 2 * count);
        for (int i = 0; i < given.length; i += 2) {
            result[at + i] = (float) mapX(given[i], given[i + 1]);
            result[at + i + 1] = (float) mapY(given[i], given[i + 1]);
        }
    }

    public void transform(double[] points, int from, double[] result, int at, int count) {
        double[] given = Arrays.copyOfRange(points, from, from + 2 * count);
        for (int i = 0; i < given.length; i += 2) {
            result[at + i] = (double) mapX(given[i], given[i + 1]);
            result[at + i + 1] = (double) mapY(given[i], given[i + 1]);
        }
    }

    public Object clone() {
        return new AffineTransform(this);
    }

    public boolean equals(Object o) {
        return o instanceof AffineTransform t && scaleX == t.scaleX && shearY == t.shearY && shearX == t.shearX
                && scaleY == t.scaleY && translateX == t.translateX && translateY == t.translateY;
    }

    public int hashCode() {
        long hash = 0;
        for (double entry : new double[] {scaleX, shearX, translateX, shearY, scaleY, translateY}) {
            hash = 31 * hash + Double.doubleToLongBits(entry + 0.0);
        }
        return Long.hashCode(hash);
    }

    private static String row(double a, double b, double c) {
        return Arrays.toString(
                new double[] {Math.rint(a * 1e15) / 1e15, Math.rint(b * 1e15) / 1e15, Math.rint(c * 1e15) / 1e15});
    }

    public String toString() {
        return "AffineTransform[" + row(scaleX, shearX, translateX) + ", " + row(shearY, scaleY, translateY) + "]";
    }
}
