package java.awt.geom;

import brvm.util.Elements;
import java.awt.Rectangle;
import java.awt.Shape;

/** A shape that is given by a rectangular frame. */
public abstract class RectangularShape implements Shape, Cloneable {
    protected RectangularShape() {}

    public abstract double getX();
    public abstract double getY();
    public abstract double getWidth();
    public abstract double getHeight();
    public abstract boolean isEmpty();
    public abstract void setFrame(double x, double y, double width, double height);

    public double getMinX() {
        return getX();
    }

    public double getMinY() {
        return getY();
    }

    public double getMaxX() {
        return getX() + getWidth();
    }

    public double getMaxY() {
        return getY() + getHeight();
    }

    public double getCenterX() {
        return getX() + getWidth() / 2;
    }

    public double getCenterY() {
        return getY() + getHeight() / 2;
    }

    public Rectangle2D getFrame() {
        return new Rectangle2D.Double(getX(), getY(), getWidth(), getHeight());
    }

    public void setFrame(Point2D corner, Dimension2D size) {
        setFrame(corner.getX(), corner.getY(), size.getWidth(), size.getHeight());
    }

    public void setFrame(Rectangle2D r) {
        setFrame(r.getX(), r.getY(), r.getWidth(), r.getHeight());
    }

    public void setFrameFromDiagonal(double x1, double y1, double x2, double y2) {
        setFrame(Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1), Math.abs(y2 - y1));
    }

    public void setFrameFromDiagonal(Point2D a, Point2D b) {
        setFrameFromDiagonal(a.getX(), a.getY(), b.getX(), b.getY());
    }

    public void setFrameFromCenter(double x, double y, double cornerX, double cornerY) {
        double dx = Math.abs(cornerX - x);
        double dy = Math.abs(cornerY - y);
        setFrame(x - dx, y - dy, 2 * dx, 2 * dy);
    }

    public void setFrameFromCenter(Point2D center, Point2D corner) {
        setFrameFromCenter(center.getX(), center.getY(), corner.getX(), corner.getY());
    }

    public boolean contains(Point2D p) {
        return contains(p.getX(), p.getY());
    }

    public boolean contains(Rectangle2D r) {
        return contains(r.getX(), r.getY(), r.getWidth(), r.getHeight());
    }

    public boolean intersects(Rectangle2D r) {
        return intersects(r.getX(), r.getY(), r.getWidth(), r.getHeight());
    }

    public Rectangle getBounds() {
        Rectangle bounds = new Rectangle();
        if (getWidth() >= 0 && getHeight() >= 0) {
            bounds.setRect(getX(), getY(), getWidth(), getHeight());
        }
        return bounds;
    }

    public Object clone() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException e) {
            throw Elements.notCloneable(e);
        }
    }
}
