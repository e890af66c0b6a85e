package java.awt.geom;

import brvm.util.Elements;
import java.io.Serializable;

/** A point in the plane. */
public abstract class Point2D implements Cloneable {
    public static class Float extends Point2D implements Serializable {
        public float x;
        public float y;

        public Float() {}

        public Float(float x, float y) {
            this.x = x;
            this.y = y;
        }

        public double getX() {
            return x;
        }

        public double getY() {
            return y;
        }

        public void setLocation(double x, double y) {
            this.x = (float) x;
            this.y = (float) y;
        }

        public void setLocation(float x, float y) {
            setLocation((double) x, y);
        }

        public String toString() {
            return "Point2D.Float[" + x + ", " + y + "]";
        }
    }

    public static class Double extends Point2D implements Serializable {
        public double x;
        public double y;

        public Double() {}

        public Double(double x, double y) {
            this.x = x;
            this.y = y;
        }

        public double getX() {
            return x;
        }

        public double getY() {
            return y;
        }

        public void setLocation(double x, double y) {
            this.x = (double) x;
            this.y = (double) y;
        }

        public String toString() {
            return "Point2D.Double[" + x + ", " + y + "]";
        }
    }

    protected Point2D() {}

    public abstract double getX();
    public abstract double getY();
    public abstract void setLocation(double x, double y);

    public void setLocation(Point2D p) {
        setLocation(p.getX(), p.getY());
    }

    public static double distanceSq(double x1, double y1, double x2, double y2) {
        return (x1 - x2) * (x1 - x2) + (y1 - y2) * (y1 - y2);
    }

    public static double distance(double x1, double y1, double x2, double y2) {
        return Math.sqrt(distanceSq(x1, y1, x2, y2));
    }

    public double distanceSq(double x, double y) {
        return distanceSq(x, y, getX(), getY());
    }

    public double distanceSq(Point2D p) {
        return distanceSq(p.getX(), p.getY());
    }

    public double distance(double x, double y) {
        return distance(x, y, getX(), getY());
    }

    public double distance(Point2D p) {
        return distance(p.getX(), p.getY());
    }

    public Object clone() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException e) {
            throw Elements.notCloneable(e);
        }
    }

    public int hashCode() {
        return Long.hashCode(
                java.lang.Double.doubleToLongBits(getX()) ^ java.lang.Double.doubleToLongBits(getY()) * 31);
    }

    public boolean equals(Object o) {
        return o instanceof Point2D p && getX() == p.getX() && getY() == p.getY();
    }
}
