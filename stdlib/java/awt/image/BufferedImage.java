package java.awt.image;

import brvm.vm.Vm;
import java.awt.Image;
import java.awt.Transparency;

/** A picture in memory, of one of the types that hold eight bits a channel. It cannot be drawn on. */
public class BufferedImage extends Image implements Transparency {
    public static final int TYPE_CUSTOM = 0, TYPE_INT_RGB = 1, TYPE_INT_ARGB = 2, TYPE_INT_ARGB_PRE = 3,
                            TYPE_INT_BGR = 4, TYPE_3BYTE_BGR = 5, TYPE_4BYTE_ABGR = 6, TYPE_4BYTE_ABGR_PRE = 7,
                            TYPE_USHORT_565_RGB = 8, TYPE_USHORT_555_RGB = 9, TYPE_BYTE_GRAY = 10,
                            TYPE_USHORT_GRAY = 11, TYPE_BYTE_BINARY = 12, TYPE_BYTE_INDEXED = 13;
    private final int width;
    private final int height;
    private final int type;
    private final int[] pixels;
    /** The alpha bits, if the type has no alpha channel. */
    private final int opaque;

    public BufferedImage(int width, int height, int type) {
        if (type < TYPE_INT_RGB || type > TYPE_BYTE_INDEXED) {
            throw new IllegalArgumentException("Unknown image type " + type);
        }
        if (type == TYPE_INT_ARGB_PRE || type > TYPE_4BYTE_ABGR) {
            throw Vm.unsupported("java.awt.image.BufferedImage of type " + type);
        }
        if (width <= 0 || height <= 0) {
            throw new IllegalArgumentException("Width (" + width + ") and height (" + height + ") "
                    + (type < TYPE_3BYTE_BGR ? "cannot be <= 0" : "must be > 0"));
        }
        if ((long) width * height >= Integer.MAX_VALUE) {
            throw new IllegalArgumentException("Dimensions (width=" + width + " height=" + height + ") are too large");
        }
        this.width = width;
        this.height = height;
        this.type = type;
        this.pixels = new int[width * height];
        this.opaque = type == TYPE_INT_ARGB || type == TYPE_4BYTE_ABGR ? 0 : 0xff000000;
    }

    public int getWidth() {
        return width;
    }

    public int getHeight() {
        return height;
    }

    public int getType() {
        return type;
    }

    public int getMinX() {
        return 0;
    }

    public int getMinY() {
        return 0;
    }

    public int getTransparency() {
        return opaque == 0 ? TRANSLUCENT : OPAQUE;
    }

    private int index(int x, int y) {
        if (x < 0 || y < 0 || x >= width || y >= height) {
            throw new ArrayIndexOutOfBoundsException("Coordinate out of bounds!");
        }
        return y * width + x;
    }

    public int getRGB(int x, int y) {
        return pixels[index(x, y)] | opaque;
    }

    public void setRGB(int x, int y, int argb) {
        pixels[index(x, y)] = argb;
    }

    public int[] getRGB(int left, int top, int across, int down, int[] into, int offset, int stride) {
        int[] block = into == null ? new int[offset + down * stride] : into;
        for (int y = 0; y < down; y++) {
            for (int x = 0; x < across; x++) {
                block[offset + y * stride + x] = getRGB(left + x, top + y);
            }
        }
        return block;
    }

    public void setRGB(int left, int top, int across, int down, int[] block, int offset, int stride) {
        for (int y = 0; y < down; y++) {
            for (int x = 0; x < across; x++) {
                setRGB(left + x, top + y, block[offset + y * stride + x]);
            }
        }
    }
}
