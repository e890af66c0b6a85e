package brvm.junit;

import brvm.vm.Vm;
import java.lang.annotation.Annotation;

/** What the compiler leaves in place of a test framework's annotation that the class library does not have. */
public record Lacking(String written) implements Annotation {
    public static Object of(String written) {
        return new Lacking(written);
    }

    @Override
    public Class<? extends Annotation> annotationType() {
        return Annotation.class;
    }

    static void refuseOn(java.lang.reflect.AnnotatedElement element) {
        for (Annotation mark : element.getDeclaredAnnotations()) {
            if (mark instanceof Lacking lacking) {
                throw Vm.unsupported("the annotation " + lacking.written);
            }
        }
    }
}
