package java.security;

/** Work for {@code doPrivileged}. */
@FunctionalInterface
public interface PrivilegedAction<T> {
    T run();
}
