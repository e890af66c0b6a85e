package java.security;

/** A right with a dotted name, which may end in a star. */
public abstract class BasicPermission extends Permission {
    public BasicPermission(String name) {
        super(name);
        if (name.isEmpty()) {
            throw new IllegalArgumentException("name can't be empty");
        }
    }

    public BasicPermission(String name, String actions) {
        this(name);
    }

    public boolean implies(Permission other) {
        String name = getName();
        if (other == null || other.getClass() != getClass() || !name.equals("*") && !name.endsWith(".*")) {
            return equals(other);
        }
        return other.getName().length() >= name.length()
                && other.getName().startsWith(name.substring(0, name.length() - 1));
    }

    public boolean equals(Object other) {
        return other != null && other.getClass() == getClass() && getName().equals(((Permission) other).getName());
    }

    public int hashCode() {
        return getName().hashCode();
    }

    public String getActions() {
        return "";
    }
}
