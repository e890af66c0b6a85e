package brvm.vm;

/** What the class library needs from the VM and the world around it. */
public final class Vm {
    private Vm() {}

    /** Ends the run, naming what brvm lacks. It never returns: the result is only there to be thrown. */
    public static native Error unsupported(String name);

    /** A new seed at each call. Every lap gets the same ones. */
    public static native long seed();

    /**
     * A file under the program's own paths, or null. For a name that ends in a slash, a folder's entries, parted by
     * slashes.
     */
    public static native byte[] resource(String name);

    /** In a lap this only moves the clock. */
    public static native void sleep(long millis);

    /** The present stack, without the frames that are creating the throwable. */
    public static native int[] captureTrace(Throwable throwable);

    /** The class, the method and the file of each frame. */
    public static native String[] traceNames(int[] trace);

    public static native int[] traceLines(int[] trace);
}
