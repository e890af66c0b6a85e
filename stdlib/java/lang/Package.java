package java.lang;

import brvm.vm.Vm;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.HashMap;

/** The name that classes of one package share. */
public class Package implements AnnotatedElement {
    private static final HashMap<String, Package> KNOWN = new HashMap<>();

    private final String name;

    private Package(String name) {
        this.name = name;
    }

    static Package named(String name) {
        KNOWN.putIfAbsent(name, new Package(name));
        return KNOWN.get(name);
    }

    public String getName() {
        return name;
    }

    public String getImplementationTitle() {
        return null;
    }

    public String getImplementationVendor() {
        return null;
    }

    public String getImplementationVersion() {
        return null;
    }

    public String getSpecificationTitle() {
        return null;
    }

    public String getSpecificationVendor() {
        return null;
    }

    public String getSpecificationVersion() {
        return null;
    }

    public boolean isSealed() {
        return false;
    }

    public int hashCode() {
        return name.hashCode();
    }

    public String toString() {
        return "package " + name;
    }

    public <A extends Annotation> A getAnnotation(Class<A> type) {
        return getDeclaredAnnotation(type);
    }

    public Annotation[] getAnnotations() {
        return getDeclaredAnnotations();
    }

    public Annotation[] getDeclaredAnnotations() {
        throw Vm.unsupported("the annotations of a package");
    }
}
