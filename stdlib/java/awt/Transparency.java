package java.awt;

/** How far something lets what is behind it show through. */
public interface Transparency {
    int OPAQUE = 1;
    int BITMASK = 2;
    int TRANSLUCENT = 3;
    int getTransparency();
}
