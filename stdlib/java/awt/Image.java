package java.awt;

/** A picture. */
public abstract class Image {
    protected Image() {}

    public void flush() {}
}
