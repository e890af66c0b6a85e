package java.lang;

import java.security.AccessController;
import java.security.Permission;

/** Exists so that code can ask for one. None can be installed, and it permits nothing. */
public class SecurityManager {
    public SecurityManager() {}

    public Object getSecurityContext() {
        return AccessController.getContext();
    }

    public void checkPermission(Permission permission) {
        throw new SecurityException();
    }

    public void checkPermission(Permission permission, Object context) {
        throw new SecurityException();
    }

    public void checkExit(int status) {
        throw new SecurityException();
    }

    public void checkPackageAccess(String name) {
        throw new SecurityException();
    }
}
