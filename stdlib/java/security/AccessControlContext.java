package java.security;

/** A context that grants nothing, as on a JDK without a security manager. */
public final class AccessControlContext {
    AccessControlContext() {}

    public void checkPermission(Permission permission) throws AccessControlException {
        throw new AccessControlException("checking permissions is not supported");
    }
}
