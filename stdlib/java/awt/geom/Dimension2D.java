package java.awt.geom;

import brvm.util.Elements;

/** A width and a height. */
public abstract class Dimension2D implements Cloneable {
    protected Dimension2D() {}

    public abstract double getWidth();
    public abstract double getHeight();
    public abstract void setSize(double width, double height);

    public void setSize(Dimension2D d) {
        setSize(d.getWidth(), d.getHeight());
    }

    public Object clone() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException e) {
            throw Elements.notCloneable(e);
        }
    }
}
