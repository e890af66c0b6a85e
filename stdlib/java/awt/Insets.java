package java.awt;

import java.io.Serializable;

/** The widths of a border on its four sides. */
public class Insets implements Cloneable, Serializable {
    public int top;
    public int left;
    public int bottom;
    public int right;

    public Insets(int top, int left, int bottom, int right) {
        set(top, left, bottom, right);
    }

    public void set(int top, int left, int bottom, int right) {
        this.top = top;
        this.left = left;
        this.bottom = bottom;
        this.right = right;
    }

    public boolean equals(Object o) {
        return o instanceof Insets other && top == other.top && left == other.left && bottom == other.bottom
                && right == other.right;
    }

    private static int pair(int a, int b) {
        return (a + b) * (a + b + 1) / 2 + a;
    }

    public int hashCode() {
        return pair(pair(top, right), pair(left, bottom));
    }

    public Object clone() {
        return new Insets(top, left, bottom, right);
    }

    public String toString() {
        return getClass().getName() + "[top=" + top + ",left=" + left + ",bottom=" + bottom + ",right=" + right + "]";
    }
}
