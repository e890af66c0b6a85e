package java.awt.color;

import java.util.HashMap;
import java.util.Map;

/** The kind and the components of a colour space. */
public abstract class ColorSpace {
    public static final int TYPE_XYZ = 0;
    public static final int TYPE_RGB = 5;
    public static final int TYPE_GRAY = 6;
    public static final int TYPE_CMYK = 9;
    public static final int TYPE_3CLR = 13;

    public static final int CS_sRGB = 1000;
    public static final int CS_CIEXYZ = 1001;
    public static final int CS_PYCC = 1002;
    public static final int CS_GRAY = 1003;
    public static final int CS_LINEAR_RGB = 1004;

    private static final Map<Integer, ColorSpace> PREDEFINED = new HashMap<>();

    private final int type;
    private final int components;

    protected ColorSpace(int type, int components) {
        this.type = type;
        this.components = components;
    }

    public static ColorSpace getInstance(int space) {
        return PREDEFINED.computeIfAbsent(space, key -> new ICC_ColorSpace(ICC_Profile.getInstance(key)));
    }

    public boolean isCS_sRGB() {
        return this == PREDEFINED.get(CS_sRGB);
    }

    public int getType() {
        return type;
    }

    public int getNumComponents() {
        return components;
    }

    public float getMinValue(int component) {
        check(component);
        return 0;
    }

    public float getMaxValue(int component) {
        check(component);
        return 1;
    }

    private void check(int component) {
        if (component < 0 || component >= components) {
            throw new IllegalArgumentException("Component index out of range: " + component);
        }
    }
}
