package java.lang.reflect;

/** Makes, reads and writes arrays whose type is known only at run time. */
public final class Array {
    private Array() {}

    public static native Object newInstance(Class<?> component, int length) throws NegativeArraySizeException;

    public static native int getLength(Object array) throws IllegalArgumentException;

    public static Object newInstance(Class<?> component, int... lengths) {
        if (lengths.length == 0) {
            throw new IllegalArgumentException("Wrong number of dimensions");
        }
        for (int length : lengths) {
            if (length < 0) {
                throw new NegativeArraySizeException(String.valueOf(length));
            }
        }
        for (int i = 1; i < lengths.length; i++) {
            component = newInstance(component, 0).getClass();
        }
        return nested(component, lengths, 0);
    }

    private static Object nested(Class<?> component, int[] lengths, int depth) {
        Object array = newInstance(component, lengths[depth]);
        for (int i = 0; depth + 1 < lengths.length && i < lengths[depth]; i++) {
            ((Object[]) array)[i] = nested(component.getComponentType(), lengths, depth + 1);
        }
        return array;
    }

    private static void checkIndex(Object array, int index) {
        if (index >= getLength(array) || index < 0) {
            throw new ArrayIndexOutOfBoundsException();
        }
    }

    public static Object get(Object array, int index) {
        checkIndex(array, index);
        if (array instanceof Object[] objects) {
            return objects[index];
        }
        if (array instanceof int[] ints) {
            return ints[index];
        }
        if (array instanceof double[] doubles) {
            return doubles[index];
        }
        if (array instanceof long[] longs) {
            return longs[index];
        }
        if (array instanceof char[] chars) {
            return chars[index];
        }
        if (array instanceof byte[] bytes) {
            return bytes[index];
        }
        if (array instanceof boolean[] booleans) {
            return booleans[index];
        }
        if (array instanceof float[] floats) {
            return floats[index];
        }
        return ((short[]) array)[index];
    }

    public static void set(Object array, int index, Object value) {
        checkIndex(array, index);
        Class<?> type = array.getClass().getComponentType();
        if (!Conversions.fits(value, type)) {
            throw new IllegalArgumentException(!type.isPrimitive() ? "array element type mismatch"
                            : value == null                        ? null
                                                                   : "argument type mismatch");
        }
        Object element = Conversions.widened(value, type);
        if (array instanceof Object[] objects) {
            objects[index] = element;
        } else if (array instanceof int[] ints) {
            ints[index] = (Integer) element;
        } else if (array instanceof double[] doubles) {
            doubles[index] = (Double) element;
        } else if (array instanceof long[] longs) {
            longs[index] = (Long) element;
        } else if (array instanceof char[] chars) {
            chars[index] = (Character) element;
        } else if (array instanceof byte[] bytes) {
            bytes[index] = (Byte) element;
        } else if (array instanceof boolean[] booleans) {
            booleans[index] = (Boolean) element;
        } else if (array instanceof float[] floats) {
            floats[index] = (Float) element;
        } else {
            ((short[]) array)[index] = (Short) element;
        }
    }

    private static Object primitive(Object array) {
        if (array instanceof Object[]) {
            throw new IllegalArgumentException("Argument is not an array of primitive type");
        }
        return array;
    }

    private static Object getAs(Object array, int index, Class<?> type) {
        Object value = get(primitive(array), index);
        if (!Conversions.fits(value, type)) {
            throw new IllegalArgumentException("argument type mismatch");
        }
        return Conversions.widened(value, type);
    }

    public static boolean getBoolean(Object array, int index) {
        return (Boolean) getAs(array, index, boolean.class);
    }

    public static byte getByte(Object array, int index) {
        return (Byte) getAs(array, index, byte.class);
    }

    public static char getChar(Object array, int index) {
        return (Character) getAs(array, index, char.class);
    }

    public static short getShort(Object array, int index) {
        return (Short) getAs(array, index, short.class);
    }

    public static int getInt(Object array, int index) {
        return (Integer) getAs(array, index, int.class);
    }

    public static long getLong(Object array, int index) {
        return (Long) getAs(array, index, long.class);
    }

    public static float getFloat(Object array, int index) {
        return (Float) getAs(array, index, float.class);
    }

    public static double getDouble(Object array, int index) {
        return (Double) getAs(array, index, double.class);
    }

    public static void setBoolean(Object array, int index, boolean value) {
        set(primitive(array), index, value);
    }

    public static void setByte(Object array, int index, byte value) {
        set(primitive(array), index, value);
    }

    public static void setChar(Object array, int index, char value) {
        set(primitive(array), index, value);
    }

    public static void setShort(Object array, int index, short value) {
        set(primitive(array), index, value);
    }

    public static void setInt(Object array, int index, int value) {
        set(primitive(array), index, value);
    }

    public static void setLong(Object array, int index, long value) {
        set(primitive(array), index, value);
    }

    public static void setFloat(Object array, int index, float value) {
        set(primitive(array), index, value);
    }

    public static void setDouble(Object array, int index, double value) {
        set(primitive(array), index, value);
    }
}
