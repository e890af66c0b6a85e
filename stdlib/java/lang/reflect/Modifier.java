package java.lang.reflect;

/** The bits of modifiers, and their names. */
public class Modifier {
    public static final int PUBLIC = 0x1;
    public static final int PRIVATE = 0x2;
    public static final int PROTECTED = 0x4;
    public static final int STATIC = 0x8;
    public static final int FINAL = 0x10;
    public static final int SYNCHRONIZED = 0x20;
    public static final int VOLATILE = 0x40;
    public static final int TRANSIENT = 0x80;
    public static final int NATIVE = 0x100;
    public static final int INTERFACE = 0x200;
    public static final int ABSTRACT = 0x400;
    public static final int STRICT = 0x800;

    private Modifier() {}

    public static boolean isPublic(int bits) {
        return (bits & PUBLIC) != 0;
    }

    public static boolean isPrivate(int bits) {
        return (bits & PRIVATE) != 0;
    }

    public static boolean isProtected(int bits) {
        return (bits & PROTECTED) != 0;
    }

    public static boolean isStatic(int bits) {
        return (bits & STATIC) != 0;
    }

    public static boolean isFinal(int bits) {
        return (bits & FINAL) != 0;
    }

    public static boolean isSynchronized(int bits) {
        return (bits & SYNCHRONIZED) != 0;
    }

    public static boolean isVolatile(int bits) {
        return (bits & VOLATILE) != 0;
    }

    public static boolean isTransient(int bits) {
        return (bits & TRANSIENT) != 0;
    }

    public static boolean isNative(int bits) {
        return (bits & NATIVE) != 0;
    }

    public static boolean isInterface(int bits) {
        return (bits & INTERFACE) != 0;
    }

    public static boolean isAbstract(int bits) {
        return (bits & ABSTRACT) != 0;
    }

    public static boolean isStrict(int bits) {
        return (bits & STRICT) != 0;
    }

    public static int classModifiers() {
        return interfaceModifiers() | FINAL;
    }

    public static int interfaceModifiers() {
        return constructorModifiers() | ABSTRACT | STATIC | STRICT;
    }

    public static int constructorModifiers() {
        return PUBLIC | PROTECTED | PRIVATE;
    }

    public static int methodModifiers() {
        return classModifiers() | SYNCHRONIZED | NATIVE;
    }

    public static int fieldModifiers() {
        return constructorModifiers() | STATIC | FINAL | TRANSIENT | VOLATILE;
    }

    public static int parameterModifiers() {
        return FINAL;
    }

    public static String toString(int bits) {
        int[] order = {PUBLIC, PROTECTED, PRIVATE, ABSTRACT, STATIC, FINAL, TRANSIENT, VOLATILE, SYNCHRONIZED, NATIVE,
                STRICT, INTERFACE};
        String[] names = {"public", "protected", "private", "abstract", "static", "final", "transient", "volatile",
                "synchronized", "native", "strictfp", "interface"};
        String text = "";
        for (int i = 0; i < order.length; i++) {
            if ((bits & order[i]) != 0) {
                text += text.isEmpty() ? names[i] : " " + names[i];
            }
        }
        return text;
    }
}
