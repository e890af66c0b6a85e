package brvm.junit;

import brvm.vm.Reflect;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/** The methods of a test class with those it inherits, and the annotations on them. */
final class Members {
    /** Supertypes' methods come first; an overridden or hidden method is left out. */
    final List<Method> methods = new ArrayList<>();
    /** Those that are more than plain tests. A lap looks through them several times, and they are few. */
    private final List<Method> special = new ArrayList<>();
    final Class<?> type;

    Members(Class<?> type) {
        this.type = type;
        collect(type);
    }

    private void collect(Class<?> owner) {
        if (owner == null || owner == Object.class || owner.getName().startsWith("java.")) {
            return;
        }
        collect(owner.getSuperclass());
        for (Class<?> parent : owner.getInterfaces()) {
            collect(parent);
        }
        int inherited = methods.size();
        for (Method method : owner.getDeclaredMethods()) {
            Annotation[] marks = method.getDeclaredAnnotations();
            boolean wanted = marks.length > 0;
            for (int i = inherited - 1; i >= 0; i--) {
                Method earlier = methods.get(i);
                if (!earlier.getName().equals(method.getName()) || Modifier.isPrivate(earlier.getModifiers())
                        || !sameParameters(earlier, method)) {
                    continue;
                }
                // JUnit 4 still calls an override that does not repeat the annotation; JUnit 5 does not.
                if (wanted
                        || !earlier.getDeclaredAnnotations()[0].annotationType().getPackageName().equals("org.junit")) {
                    special.remove(methods.remove(i));
                    inherited--;
                }
            }
            if (wanted) {
                methods.add(method);
                if (marks.length > 1
                        || !(marks[0] instanceof org.junit.Test || marks[0] instanceof org.junit.jupiter.api.Test)) {
                    special.add(method);
                }
            }
        }
    }

    /** Without {@code Arrays}, the largest class to parse, which most tests never need. */
    private static boolean sameParameters(Method left, Method right) {
        return List.of(left.getParameterTypes()).equals(List.of(right.getParameterTypes()));
    }

    List<Method> marked(Class<? extends Annotation> mark) {
        List<Method> found = new ArrayList<>();
        for (Method method : mark == org.junit.Test.class ? methods : special) {
            if (find(method, mark) != null) {
                found.add(method);
            }
        }
        return found;
    }

    /** As {@link #marked}, with subclasses first, for tear-down. */
    List<Method> markedUpwards(Class<? extends Annotation> mark) {
        List<Method> found = new ArrayList<>();
        int next = 0;
        Class<?> owner = null;
        for (Method method : marked(mark)) {
            if (method.getDeclaringClass() != owner) {
                owner = method.getDeclaringClass();
                next = 0;
            }
            found.add(next++, method);
        }
        return found;
    }

    /** Every test looks for such fields, so this also meets the annotations that rule it out. */
    List<Field> fields(Class<? extends Annotation> mark) {
        List<Field> found = new ArrayList<>();
        for (Class<?> owner = type; owner != null && owner != Object.class; owner = owner.getSuperclass()) {
            Lacking.refuseOn(owner);
            for (Field field : owner.getDeclaredFields()) {
                Lacking.refuseOn(field);
                if (field.isAnnotationPresent(mark)) {
                    found.add(field);
                }
            }
        }
        return found;
    }

    /** An annotation written on the element, or on one of the project's own annotations that it carries. */
    static <A extends Annotation> A find(AnnotatedElement element, Class<A> mark) {
        return find(element, mark, 4);
    }

    private static <A extends Annotation> A find(AnnotatedElement element, Class<A> mark, int depth) {
        for (Annotation annotation : element.getDeclaredAnnotations()) {
            Class<?> kind = annotation.annotationType();
            if (kind == mark) {
                return mark.cast(annotation);
            }
            if (depth > 0 && !isBuiltIn(kind)) {
                A composed = find(kind, mark, depth - 1);
                if (composed != null) {
                    return composed;
                }
            }
        }
        return null;
    }

    static <A extends Annotation> A inherited(Class<?> type, Class<A> mark) {
        if (type == null || type == Object.class) {
            return null;
        }
        A found = find(type, mark);
        for (Class<?> parent : type.getInterfaces()) {
            if (found == null) {
                found = inherited(parent, mark);
            }
        }
        return found != null ? found : inherited(type.getSuperclass(), mark);
    }

    static boolean isBuiltIn(Class<?> kind) {
        return kind.getName().startsWith("org.junit.") || kind.getName().startsWith("java.");
    }

    static Object read(Field field, Object target) throws IllegalAccessException {
        field.setAccessible(true);
        return field.get(target);
    }

    /** Runs every tear-down method, and gives the first failure with the later ones suppressed. */
    static Throwable tearDown(List<Method> methods, Object target, Invocation invocation, Throwable failure) {
        for (Method method : methods) {
            try {
                Reflect.invoke(method, target, Invocation.arguments(invocation, method));
            } catch (Throwable later) {
                if (failure == null) {
                    failure = later;
                } else if (failure != later) {
                    failure.addSuppressed(later);
                }
            }
        }
        return failure;
    }
}
