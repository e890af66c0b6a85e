package java.awt;

import java.io.Serializable;

/** A colour in sRGB, with an opacity. */
public class Color implements Paint, Serializable {
    public static final Color WHITE = new Color(0xffffff);
    public static final Color LIGHT_GRAY = new Color(0xc0c0c0);
    public static final Color GRAY = new Color(0x808080);
    public static final Color DARK_GRAY = new Color(0x404040);
    public static final Color BLACK = new Color(0);
    public static final Color RED = new Color(0xff0000);
    public static final Color PINK = new Color(0xffafaf);
    public static final Color ORANGE = new Color(0xffc800);
    public static final Color YELLOW = new Color(0xffff00);
    public static final Color GREEN = new Color(0x00ff00);
    public static final Color MAGENTA = new Color(0xff00ff);
    public static final Color CYAN = new Color(0x00ffff);
    public static final Color BLUE = new Color(0x0000ff);
    public static final Color white = WHITE, lightGray = LIGHT_GRAY, gray = GRAY, darkGray = DARK_GRAY, black = BLACK,
                              red = RED, pink = PINK, orange = ORANGE, yellow = YELLOW, green = GREEN,
                              magenta = MAGENTA, cyan = CYAN, blue = BLUE;
    private static final double SHADE = 0.7;
    private final int argb;
    /** The components as they were given, if they were given as fractions. */
    private float[] fractions;

    public Color(int rgb) {
        argb = rgb | 0xff000000;
    }

    public Color(int argb, boolean hasAlpha) {
        this.argb = hasAlpha ? argb : argb | 0xff000000;
    }

    public Color(int r, int g, int b) {
        this(r, g, b, 255);
    }

    public Color(int r, int g, int b, int a) {
        if ((r | g | b | a) >>> 8 != 0) {
            throw new IllegalArgumentException("Color parameter outside of expected range:" + blame(a, " Alpha")
                    + blame(r, " Red") + blame(g, " Green") + blame(b, " Blue"));
        }
        argb = a << 24 | r << 16 | g << 8 | b;
    }

    public Color(float r, float g, float b) {
        this(r, g, b, 1f);
    }

    public Color(float r, float g, float b, float a) {
        this(level(r), level(g), level(b), level(a));
        fractions = new float[] {r, g, b, a};
    }

    private static String blame(int level, String name) {
        return level >>> 8 == 0 ? "" : name;
    }

    private static int level(float fraction) {
        return (int) (fraction * 255 + 0.5);
    }

    public static Color decode(String text) {
        return new Color(Integer.decode(text));
    }

    public int getRGB() {
        return argb;
    }

    public int getRed() {
        return argb >> 16 & 0xff;
    }

    public int getGreen() {
        return argb >> 8 & 0xff;
    }

    public int getBlue() {
        return argb & 0xff;
    }

    public int getAlpha() {
        return argb >>> 24;
    }

    public int getTransparency() {
        return getAlpha() == 255 ? OPAQUE : getAlpha() == 0 ? BITMASK : TRANSLUCENT;
    }

    private float[] components(float[] into, int count) {
        float[] all = fractions != null
                ? fractions
                : new float[] {getRed() / 255f, getGreen() / 255f, getBlue() / 255f, getAlpha() / 255f};
        float[] result = into == null ? new float[count] : into;
        System.arraycopy(all, 0, result, 0, count);
        return result;
    }

    public float[] getRGBComponents(float[] into) {
        return components(into, 4);
    }

    public float[] getRGBColorComponents(float[] into) {
        return components(into, 3);
    }

    public float[] getComponents(float[] into) {
        return components(into, 4);
    }

    public float[] getColorComponents(float[] into) {
        return components(into, 3);
    }

    /** Levels below 3 would never grow by division. */
    private static int brighten(int level) {
        return level == 0 ? 0 : Math.min((int) (Math.max(level, 3) / SHADE), 255);
    }

    public Color brighter() {
        return (argb & 0xffffff) == 0
                ? new Color(3, 3, 3, getAlpha())
                : new Color(brighten(getRed()), brighten(getGreen()), brighten(getBlue()), getAlpha());
    }

    public Color darker() {
        return new Color((int) (getRed() * SHADE), (int) (getGreen() * SHADE), (int) (getBlue() * SHADE), getAlpha());
    }

    public static Color getHSBColor(float hue, float saturation, float brightness) {
        return new Color(HSBtoRGB(hue, saturation, brightness));
    }

    public static int HSBtoRGB(float hue, float saturation, float brightness) {
        float sixths = (hue - (float) Math.floor(hue)) * 6;
        int sector = (int) sixths;
        float into = sixths - sector;
        float fade = sector % 2 == 1 ? into : 1 - into;
        int high = (int) (brightness * 255 + 0.5f);
        int middle = (int) (brightness * (1 - saturation * fade) * 255 + 0.5f);
        int low = (int) (brightness * (1 - saturation) * 255 + 0.5f);
        int[] round = {high, middle, low, low, middle, high};
        return 0xff000000 | round[sector % 6] << 16 | round[(sector + 4) % 6] << 8 | round[(sector + 2) % 6];
    }

    public static float[] RGBtoHSB(int r, int g, int b, float[] into) {
        int high = Math.max(r, Math.max(g, b));
        float spread = high - Math.min(r, Math.min(g, b));
        float hue = 0;
        if (spread != 0) {
            float lackR = (high - r) / spread;
            float lackG = (high - g) / spread;
            float lackB = (high - b) / spread;
            hue = (r == high ? lackB - lackG : g == high ? 2 + lackR - lackB : 4 + lackG - lackR) / 6;
        }
        float[] hsb = into == null ? new float[3] : into;
        hsb[0] = hue < 0 ? hue + 1 : hue;
        hsb[1] = high == 0 ? 0 : spread / high;
        hsb[2] = high / 255f;
        return hsb;
    }

    public boolean equals(Object o) {
        return o instanceof Color other && getRGB() == other.getRGB();
    }

    public int hashCode() {
        return argb;
    }

    public String toString() {
        return getClass().getName() + "[r=" + getRed() + ",g=" + getGreen() + ",b=" + getBlue() + "]";
    }
}
