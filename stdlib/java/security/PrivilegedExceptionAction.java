package java.security;

/** Work for {@code doPrivileged} that may throw a checked exception. */
@FunctionalInterface
public interface PrivilegedExceptionAction<T> {
    T run() throws Exception;
}
