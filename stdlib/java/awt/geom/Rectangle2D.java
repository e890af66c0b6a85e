package java.awt.geom;

import java.awt.Rectangle;
import java.io.Serializable;

/** A rectangle whose sides are parallel to the axes. */
public abstract class Rectangle2D extends RectangularShape {
    public static final int OUT_LEFT = 1;
    public static final int OUT_TOP = 2;
    public static final int OUT_RIGHT = 4;
    public static final int OUT_BOTTOM = 8;

    public static class Float extends Rectangle2D implements Serializable {
        public float x;
        public float y;
        public float width;
        public float height;

        public Float() {}

        public Float(float x, float y, float width, float height) {
            setRect(x, y, width, height);
        }

        public void setRect(float x, float y, float width, float height) {
            setRect((double) x, y, width, height);
        }

        public double getX() {
            return x;
        }

        public double getY() {
            return y;
        }

        public double getWidth() {
            return width;
        }

        public double getHeight() {
            return height;
        }

        public void setRect(double x, double y, double width, double height) {
            this.x = (float) x;
            this.y = (float) y;
            this.width = (float) width;
            this.height = (float) height;
        }

        public String toString() {
            return getClass().getName() + "[x=" + x + ",y=" + y + ",w=" + width + ",h=" + height + "]";
        }
    }

    public static class Double extends Rectangle2D implements Serializable {
        public double x;
        public double y;
        public double width;
        public double height;

        public Double() {}

        public Double(double x, double y, double width, double height) {
            setRect(x, y, width, height);
        }

        public double getX() {
            return x;
        }

        public double getY() {
            return y;
        }

        public double getWidth() {
            return width;
        }

        public double getHeight() {
            return height;
        }

        public void setRect(double x, double y, double width, double height) {
            this.x = (double) x;
            this.y = (double) y;
            this.width = (double) width;
            this.height = (double) height;
        }

        public String toString() {
            return getClass().getName() + "[x=" + x + ",y=" + y + ",w=" + width + ",h=" + height + "]";
        }
    }

    protected Rectangle2D() {}

    public abstract void setRect(double x, double y, double width, double height);

    public void setRect(Rectangle2D r) {
        setFrame(r);
    }

    public void setFrame(double x, double y, double width, double height) {
        setRect(x, y, width, height);
    }

    public boolean isEmpty() {
        return getWidth() <= 0 || getHeight() <= 0;
    }

    public Rectangle2D getBounds2D() {
        return (Rectangle2D) clone();
    }

    public int outcode(double x, double y) {
        int across = getWidth() <= 0 ? OUT_LEFT | OUT_RIGHT : x < getX() ? OUT_LEFT : x > getMaxX() ? OUT_RIGHT : 0;
        int down = getHeight() <= 0 ? OUT_TOP | OUT_BOTTOM : y < getY() ? OUT_TOP : y > getMaxY() ? OUT_BOTTOM : 0;
        return across | down;
    }

    public int outcode(Point2D p) {
        return outcode(p.getX(), p.getY());
    }

    public boolean contains(double x, double y) {
        return x >= getX() && y >= getY() && x < getMaxX() && y < getMaxY();
    }

    public boolean contains(double x, double y, double width, double height) {
        return !isEmpty() && width > 0 && height > 0 && x >= getX() && y >= getY() && x + width <= getMaxX()
                && y + height <= getMaxY();
    }

    public boolean intersects(double x, double y, double width, double height) {
        return !isEmpty() && width > 0 && height > 0 && x + width > getX() && y + height > getY() && x < getMaxX()
                && y < getMaxY();
    }

    /** A segment that has no end inside meets the rectangle only by crossing a diagonal. */
    public boolean intersectsLine(double x1, double y1, double x2, double y2) {
        return !isEmpty()
                && (outcode(x1, y1) == 0 || outcode(x2, y2) == 0
                        || Line2D.linesIntersect(x1, y1, x2, y2, getX(), getY(), getMaxX(), getMaxY())
                        || Line2D.linesIntersect(x1, y1, x2, y2, getX(), getMaxY(), getMaxX(), getY()));
    }

    public boolean intersectsLine(Line2D line) {
        return intersectsLine(line.getX1(), line.getY1(), line.getX2(), line.getY2());
    }

    private Rectangle2D blankFor(Rectangle2D r) {
        return this instanceof Rectangle && r instanceof Rectangle ? new Rectangle()
                : this instanceof Float&& r instanceof Float       ? new Float()
                                                                   : new Double();
    }

    public Rectangle2D createIntersection(Rectangle2D r) {
        Rectangle2D result = blankFor(r);
        intersect(this, r, result);
        return result;
    }

    public Rectangle2D createUnion(Rectangle2D r) {
        Rectangle2D result = blankFor(r);
        union(this, r, result);
        return result;
    }

    public static void intersect(Rectangle2D a, Rectangle2D b, Rectangle2D result) {
        double x = Math.max(a.getX(), b.getX());
        double y = Math.max(a.getY(), b.getY());
        result.setFrame(x, y, Math.min(a.getMaxX(), b.getMaxX()) - x, Math.min(a.getMaxY(), b.getMaxY()) - y);
    }

    public static void union(Rectangle2D a, Rectangle2D b, Rectangle2D result) {
        result.setFrameFromDiagonal(Math.min(a.getX(), b.getX()), Math.min(a.getY(), b.getY()),
                Math.max(a.getMaxX(), b.getMaxX()), Math.max(a.getMaxY(), b.getMaxY()));
    }

    public void add(double x, double y) {
        add(new Double(x, y, 0, 0));
    }

    public void add(Point2D p) {
        add(p.getX(), p.getY());
    }

    public void add(Rectangle2D r) {
        union(this, r, this);
    }

    private static long bits(double value) {
        return java.lang.Double.doubleToLongBits(value);
    }

    public int hashCode() {
        return Long.hashCode(bits(getX()) + bits(getY()) * 37 + bits(getWidth()) * 43 + bits(getHeight()) * 47);
    }

    public boolean equals(Object o) {
        return o == this
                || o instanceof Rectangle2D r && getX() == r.getX() && getY() == r.getY() && getWidth() == r.getWidth()
                && getHeight() == r.getHeight();
    }
}
