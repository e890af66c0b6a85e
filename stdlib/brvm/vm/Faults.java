package brvm.vm;

/** Makes the exceptions that the VM raises itself. */
public final class Faults {
    private Faults() {}

    static Throwable nullPointer(String message) {
        return new NullPointerException(message);
    }

    static Throwable arithmetic(String message) {
        return new ArithmeticException(message);
    }

    static Throwable arrayIndex(String message) {
        return new ArrayIndexOutOfBoundsException(message);
    }

    static Throwable stringIndex(String message) {
        return new StringIndexOutOfBoundsException(message);
    }

    static Throwable negativeArraySize(String message) {
        return new NegativeArraySizeException(message);
    }

    static Throwable classCast(String message) {
        return new ClassCastException(message);
    }

    static Throwable arrayStore(String message) {
        return new ArrayStoreException(message);
    }

    static Throwable stackOverflow(String message) {
        return new StackOverflowError(message);
    }

    static Throwable outOfMemory(String message) {
        return new OutOfMemoryError(message);
    }

    static Throwable noClassDef(String message) {
        return new NoClassDefFoundError(message);
    }

    static Throwable initializerFailed(Throwable thrown) {
        return new ExceptionInInitializerError(thrown);
    }
}
