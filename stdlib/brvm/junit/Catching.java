package brvm.junit;

import org.junit.jupiter.api.function.Executable;

/** Runs code that is expected to throw. */
public final class Catching {
    private Catching() {}

    /** What the code throws, or null. Repair leaves a null alone only under a handler that names its exception. */
    public static Throwable thrownBy(Class<?> expected, Executable code) {
        try {
            if (expected == NullPointerException.class) {
                try {
                    code.execute();
                } catch (NullPointerException wanted) {
                    return wanted;
                }
            } else {
                code.execute();
            }
            return null;
        } catch (Throwable thrown) {
            return thrown;
        }
    }

    public static String nameOf(Class<?> type) {
        String name = type.getCanonicalName();
        return name == null ? type.getName() : name;
    }

    /** Throws a checked exception where none is declared. */
    @SuppressWarnings("unchecked")
    public static <T extends Throwable> RuntimeException rethrow(Throwable thrown) throws T {
        throw (T) thrown;
    }
}
