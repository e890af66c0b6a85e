package java.security;

/** Runs actions at once. */
public final class AccessController {
    private static final AccessControlContext CONTEXT = new AccessControlContext();

    private AccessController() {}

    public static AccessControlContext getContext() {
        return CONTEXT;
    }

    public static void checkPermission(Permission permission) throws AccessControlException {
        CONTEXT.checkPermission(permission);
    }

    public static <T> T doPrivileged(PrivilegedAction<T> action) {
        return action.run();
    }

    public static <T> T doPrivileged(PrivilegedAction<T> action, AccessControlContext context) {
        return action.run();
    }

    public static <T> T doPrivileged(PrivilegedExceptionAction<T> action) throws PrivilegedActionException {
        try {
            return action.run();
        } catch (RuntimeException unchecked) {
            throw unchecked;
        } catch (Exception checked) {
            throw new PrivilegedActionException(checked);
        }
    }

    public static <T> T doPrivileged(PrivilegedExceptionAction<T> action, AccessControlContext context)
            throws PrivilegedActionException {
        return doPrivileged(action);
    }
}
