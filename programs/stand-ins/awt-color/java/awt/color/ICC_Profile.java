package java.awt.color;

/** A predefined profile, without the tables that convert colours. */
public class ICC_Profile {
    private static final int HEADER_AND_TAG_COUNT = 132;

    private final int type;
    private final String signature;

    private ICC_Profile(int type, String signature) {
        this.type = type;
        this.signature = signature;
    }

    public static ICC_Profile getInstance(int space) {
        return switch (space) {
            case ColorSpace.CS_sRGB, ColorSpace.CS_LINEAR_RGB -> new ICC_Profile(ColorSpace.TYPE_RGB, "RGB ");
            case ColorSpace.CS_CIEXYZ -> new ICC_Profile(ColorSpace.TYPE_XYZ, "XYZ ");
            case ColorSpace.CS_PYCC -> new ICC_Profile(ColorSpace.TYPE_3CLR, "3CLR");
            case ColorSpace.CS_GRAY -> new ICC_Profile(ColorSpace.TYPE_GRAY, "GRAY");
            default -> throw new IllegalArgumentException("Unknown color space");
        };
    }

    public int getColorSpaceType() {
        return type;
    }

    public int getNumComponents() {
        return type == ColorSpace.TYPE_GRAY ? 1 : 3;
    }

    /** An ICC header with its size, colour space and file signature, and no tags. */
    public byte[] getData() {
        byte[] data = new byte[HEADER_AND_TAG_COUNT];
        data[3] = (byte) data.length;
        for (int i = 0; i < 4; i++) {
            data[16 + i] = (byte) signature.charAt(i);
            data[36 + i] = (byte) "acsp".charAt(i);
        }
        return data;
    }
}
