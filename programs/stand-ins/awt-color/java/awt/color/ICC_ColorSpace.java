package java.awt.color;

/** The colour space of a profile. */
public class ICC_ColorSpace extends ColorSpace {
    private static final float MAX_XYZ = 1 + 32767f / 32768;

    private final ICC_Profile profile;

    public ICC_ColorSpace(ICC_Profile profile) {
        super(profile.getColorSpaceType(), profile.getNumComponents());
        this.profile = profile;
    }

    public ICC_Profile getProfile() {
        return profile;
    }

    @Override
    public float getMaxValue(int component) {
        float max = super.getMaxValue(component);
        return getType() == TYPE_XYZ ? MAX_XYZ : max;
    }
}
