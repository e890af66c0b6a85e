package java.lang.reflect;

import brvm.vm.Annotations;
import brvm.vm.Vm;
import java.lang.annotation.Annotation;

/** What fields, methods and constructors share: annotations and access checks. */
public class AccessibleObject implements AnnotatedElement {
    private boolean accessible;
    private Annotation[] annotations;

    protected AccessibleObject() {}

    AccessibleObject copy() {
        throw new UnsupportedOperationException();
    }

    /** An {@code Object[]} of new annotation objects. */
    Object readAnnotations() {
        throw new UnsupportedOperationException();
    }

    private Annotation[] annotations() {
        if (annotations == null) {
            annotations = DeclaredMembers.asAnnotations(readAnnotations());
        }
        return annotations;
    }

    public <T extends Annotation> T getAnnotation(Class<T> type) {
        return Annotations.find(annotations(), type);
    }

    public Annotation[] getAnnotations() {
        return annotations().clone();
    }

    public Annotation[] getDeclaredAnnotations() {
        return annotations().clone();
    }

    public static void setAccessible(AccessibleObject[] objects, boolean flag) {
        for (AccessibleObject object : objects) {
            object.setAccessible(flag);
        }
    }

    public void setAccessible(boolean flag) {
        if (!flag) {
            accessible = false;
        } else if (!trySetAccessible()) {
            throw new InaccessibleObjectException("Unable to make " + (this instanceof Field ? "field " : "") + this
                    + " accessible: module java.base does not \"opens "
                    + ((Member) this).getDeclaringClass().getPackageName() + "\" to unnamed module");
        }
    }

    public final boolean trySetAccessible() {
        Class<?> owner = ((Member) this).getDeclaringClass();
        // The natives trust the private state of the class library, so that stays closed, as it does on a JDK.
        accessible = isPublic() || !owner.getName().startsWith("java.") && !owner.getName().startsWith("brvm.vm.");
        return accessible;
    }

    public boolean isAccessible() {
        return accessible;
    }

    public final boolean canAccess(Object target) {
        return accessible || isPublic() || isOpenTo(caller());
    }

    private boolean isPublic() {
        Member member = (Member) this;
        return Modifier.isPublic(member.getModifiers() & member.getDeclaringClass().getModifiers());
    }

    final void checkAccess() throws IllegalAccessException {
        if (!canAccess(null)) {
            Member member = (Member) this;
            String modifiers = Modifier.toString(member.getModifiers() & ~Executable.VARARGS);
            throw new IllegalAccessException(caller() + " cannot access a member of " + member.getDeclaringClass()
                    + (modifiers.isEmpty() ? " with package access" : " with modifiers \"" + modifiers + "\""));
        }
    }

    private boolean isOpenTo(Class<?> caller) {
        Class<?> owner = ((Member) this).getDeclaringClass();
        int modifiers = ((Member) this).getModifiers();
        if (Modifier.isPrivate(modifiers)) {
            return caller.isNestmateOf(owner);
        }
        if (caller.getPackageName().equals(owner.getPackageName())) {
            return true;
        }
        boolean classIsVisible = (owner.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
        return classIsVisible
                && (Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers) && owner.isAssignableFrom(caller));
    }

    /** The nearest class on the stack that is no part of reflection. */
    private static Class<?> caller() {
        for (StackTraceElement frame : new Throwable().getStackTrace()) {
            String name = frame.getClassName();
            if (!name.startsWith("java.lang.reflect.") && !name.equals("java.lang.Class")) {
                try {
                    return Class.forName(name, false, null);
                } catch (ClassNotFoundException e) {
                    throw Vm.unsupported("an access check of reflection called from " + name);
                }
            }
        }
        return Object.class;
    }
}
