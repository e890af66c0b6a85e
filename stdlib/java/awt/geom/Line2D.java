package java.awt.geom;

import brvm.util.Elements;
import java.awt.Rectangle;
import java.awt.Shape;
import java.io.Serializable;

/** A segment of a line. */
public abstract class Line2D implements Shape, Cloneable {
    public static class Float extends Line2D implements Serializable {
        public float x1;
        public float y1;
        public float x2;
        public float y2;

        public Float() {}

        public Float(float x1, float y1, float x2, float y2) {
            setLine(x1, y1, x2, y2);
        }

        public Float(Point2D a, Point2D b) {
            setLine(a, b);
        }

        public void setLine(float x1, float y1, float x2, float y2) {
            setLine((double) x1, y1, x2, y2);
        }

        public double getX1() {
            return x1;
        }

        public double getY1() {
            return y1;
        }

        public double getX2() {
            return x2;
        }

        public double getY2() {
            return y2;
        }

        public Point2D getP1() {
            return new Point2D.Float(x1, y1);
        }

        public Point2D getP2() {
            return new Point2D.Float(x2, y2);
        }

        public void setLine(double x1, double y1, double x2, double y2) {
            this.x1 = (float) x1;
            this.y1 = (float) y1;
            this.x2 = (float) x2;
            this.y2 = (float) y2;
        }

        public Rectangle2D getBounds2D() {
            return new Rectangle2D.Float(Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1), Math.abs(y2 - y1));
        }
    }

    public static class Double extends Line2D implements Serializable {
        public double x1;
        public double y1;
        public double x2;
        public double y2;

        public Double() {}

        public Double(double x1, double y1, double x2, double y2) {
            setLine(x1, y1, x2, y2);
        }

        public Double(Point2D a, Point2D b) {
            setLine(a, b);
        }

        public double getX1() {
            return x1;
        }

        public double getY1() {
            return y1;
        }

        public double getX2() {
            return x2;
        }

        public double getY2() {
            return y2;
        }

        public Point2D getP1() {
            return new Point2D.Double(x1, y1);
        }

        public Point2D getP2() {
            return new Point2D.Double(x2, y2);
        }

        public void setLine(double x1, double y1, double x2, double y2) {
            this.x1 = (double) x1;
            this.y1 = (double) y1;
            this.x2 = (double) x2;
            this.y2 = (double) y2;
        }

        public Rectangle2D getBounds2D() {
            return new Rectangle2D.Double(Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1), Math.abs(y2 - y1));
        }
    }

    protected Line2D() {}

    public abstract double getX1();
    public abstract double getY1();
    public abstract double getX2();
    public abstract double getY2();
    public abstract Point2D getP1();
    public abstract Point2D getP2();
    public abstract void setLine(double x1, double y1, double x2, double y2);

    public void setLine(Point2D a, Point2D b) {
        setLine(a.getX(), a.getY(), b.getX(), b.getY());
    }

    public void setLine(Line2D line) {
        setLine(line.getP1(), line.getP2());
    }

    public static int relativeCCW(double x1, double y1, double x2, double y2, double x, double y) {
        double dx = x2 - x1;
        double dy = y2 - y1;
        double side = (x - x1) * dy - (y - y1) * dx;
        if (side != 0) {
            return (int) Math.signum(side);
        }
        return (x - x1) * dx + (y - y1) * dy < 0 ? -1 : (x - x1 - dx) * dx + (y - y1 - dy) * dy > 0 ? 1 : 0;
    }

    public static boolean linesIntersect(
            double x1, double y1, double x2, double y2, double x3, double y3, double x4, double y4) {
        return relativeCCW(x1, y1, x2, y2, x3, y3) * relativeCCW(x1, y1, x2, y2, x4, y4) <= 0
                && relativeCCW(x3, y3, x4, y4, x1, y1) * relativeCCW(x3, y3, x4, y4, x2, y2) <= 0;
    }

    /** The squared distance of a point from a ray, or from the whole line, through the origin. */
    private static double offset(double dx, double dy, double x, double y, boolean ray) {
        double along = x * dx + y * dy;
        return Math.max(x * x + y * y - (ray && along <= 0 ? 0 : along * along / (dx * dx + dy * dy)), 0);
    }

    public static double ptSegDistSq(double x1, double y1, double x2, double y2, double x, double y) {
        double dx = x2 - x1;
        double dy = y2 - y1;
        boolean beforeStart = (x - x1) * dx + (y - y1) * dy <= 0;
        return beforeStart ? Point2D.distanceSq(x, y, x1, y1) : offset(dx, dy, dx - (x - x1), dy - (y - y1), true);
    }

    public static double ptLineDistSq(double x1, double y1, double x2, double y2, double x, double y) {
        return offset(x2 - x1, y2 - y1, x - x1, y - y1, false);
    }

    public int relativeCCW(double x, double y) {
        return relativeCCW(getX1(), getY1(), getX2(), getY2(), x, y);
    }

    public int relativeCCW(Point2D p) {
        return relativeCCW(p.getX(), p.getY());
    }

    public boolean intersectsLine(double x1, double y1, double x2, double y2) {
        return linesIntersect(x1, y1, x2, y2, getX1(), getY1(), getX2(), getY2());
    }

    public boolean intersectsLine(Line2D line) {
        return intersectsLine(line.getX1(), line.getY1(), line.getX2(), line.getY2());
    }

    public static double ptSegDist(double x1, double y1, double x2, double y2, double x, double y) {
        return Math.sqrt(ptSegDistSq(x1, y1, x2, y2, x, y));
    }

    public double ptSegDistSq(double x, double y) {
        return ptSegDistSq(getX1(), getY1(), getX2(), getY2(), x, y);
    }

    public double ptSegDistSq(Point2D p) {
        return ptSegDistSq(p.getX(), p.getY());
    }

    public double ptSegDist(double x, double y) {
        return Math.sqrt(ptSegDistSq(x, y));
    }

    public double ptSegDist(Point2D p) {
        return Math.sqrt(ptSegDistSq(p));
    }

    public static double ptLineDist(double x1, double y1, double x2, double y2, double x, double y) {
        return Math.sqrt(ptLineDistSq(x1, y1, x2, y2, x, y));
    }

    public double ptLineDistSq(double x, double y) {
        return ptLineDistSq(getX1(), getY1(), getX2(), getY2(), x, y);
    }

    public double ptLineDistSq(Point2D p) {
        return ptLineDistSq(p.getX(), p.getY());
    }

    public double ptLineDist(double x, double y) {
        return Math.sqrt(ptLineDistSq(x, y));
    }

    public double ptLineDist(Point2D p) {
        return Math.sqrt(ptLineDistSq(p));
    }

    public boolean contains(double x, double y) {
        return false;
    }

    public boolean contains(Point2D p) {
        return false;
    }

    public boolean contains(double x, double y, double width, double height) {
        return false;
    }

    public boolean contains(Rectangle2D r) {
        return false;
    }

    public boolean intersects(double x, double y, double width, double height) {
        return intersects(new Rectangle2D.Double(x, y, width, height));
    }

    public boolean intersects(Rectangle2D r) {
        return r.intersectsLine(this);
    }

    public Rectangle getBounds() {
        return getBounds2D().getBounds();
    }

    public Object clone() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException e) {
            throw Elements.notCloneable(e);
        }
    }
}
