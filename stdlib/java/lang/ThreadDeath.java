package java.lang;

/** What a stopped thread once threw. */
public class ThreadDeath extends Error {
    public ThreadDeath() {}
}
