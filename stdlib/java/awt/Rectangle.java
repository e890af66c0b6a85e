package java.awt;

import java.awt.geom.Rectangle2D;
import java.io.Serializable;

/** A rectangle with whole coordinates. One with a negative side does not exist, and adds nothing to a union. */
public class Rectangle extends Rectangle2D implements Shape, Serializable {
    public int x;
    public int y;
    public int width;
    public int height;

    public Rectangle() {}

    public Rectangle(Rectangle r) {
        this(r.x, r.y, r.width, r.height);
    }

    public Rectangle(int width, int height) {
        this(0, 0, width, height);
    }

    public Rectangle(Point p, Dimension d) {
        this(p.x, p.y, d.width, d.height);
    }

    public Rectangle(Point p) {
        this(p.x, p.y, 0, 0);
    }

    public Rectangle(Dimension d) {
        this(d.width, d.height);
    }

    public Rectangle(int x, int y, int width, int height) {
        this.x = x;
        this.y = y;
        this.width = width;
        this.height = height;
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

    public Rectangle getBounds() {
        return new Rectangle(this);
    }

    public Point getLocation() {
        return new Point(x, y);
    }

    public Dimension getSize() {
        return new Dimension(width, height);
    }

    public void setBounds(Rectangle r) {
        setBounds(r.x, r.y, r.width, r.height);
    }

    public void setBounds(int x, int y, int width, int height) {
        setLocation(x, y);
        setSize(width, height);
    }

    public void setLocation(Point p) {
        setLocation(p.x, p.y);
    }

    public void setLocation(int x, int y) {
        this.x = x;
        this.y = y;
    }

    public void setSize(Dimension d) {
        setSize(d.width, d.height);
    }

    public void setSize(int width, int height) {
        this.width = width;
        this.height = height;
    }

    /** The least length from a whole start that covers a span. */
    private static int cover(int start, double from, double length) {
        return (int) (length >= 0 ? Math.ceil(from + length - start) : Math.floor(length));
    }

    public void setRect(double x, double y, double width, double height) {
        int left = (int) Math.floor(x);
        int top = (int) Math.floor(y);
        setBounds(left, top, cover(left, x, width), cover(top, y, height));
    }

    public void translate(int dx, int dy) {
        setRect(getX() + dx, getY() + dy, width, height);
    }

    public void grow(int across, int down) {
        setRect(getX() - across, getY() - down, width + 2.0 * across, height + 2.0 * down);
    }

    public boolean contains(Point p) {
        return contains(p.x, p.y);
    }

    public boolean contains(int x, int y) {
        return super.contains(x, y);
    }

    public boolean contains(Rectangle r) {
        return super.contains(r);
    }

    public boolean contains(int x, int y, int width, int height) {
        return super.contains(x, y, width, height);
    }

    public boolean intersects(Rectangle r) {
        return super.intersects(r);
    }

    public Rectangle intersection(Rectangle r) {
        return (Rectangle) createIntersection(r);
    }

    public Rectangle union(Rectangle r) {
        return (width | height) < 0        ? new Rectangle(r)
                : (r.width | r.height) < 0 ? new Rectangle(this)
                                           : (Rectangle) createUnion(r);
    }

    public void add(int x, int y) {
        add(new Rectangle(x, y, 0, 0));
    }

    public void add(Point p) {
        add(p.x, p.y);
    }

    public void add(Rectangle r) {
        setBounds(union(r));
    }

    public String toString() {
        return getClass().getName() + "[x=" + x + ",y=" + y + ",width=" + width + ",height=" + height + "]";
    }
}
