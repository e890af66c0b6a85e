package org.assertj.core.api;

import java.lang.reflect.Modifier;
import java.util.stream.Stream;

/** Assertions on a class. */
public class ClassAssert extends AbstractAssert<ClassAssert, Class<?>> {
    public ClassAssert(Class<?> actual) {
        super(actual, ClassAssert.class);
    }

    public ClassAssert isAssignableFrom(Class<?>... types) {
        return expect(Stream.of(types).allMatch(present()::isAssignableFrom), "to be assignable from", types);
    }

    public ClassAssert isAssignableTo(Class<?> type) {
        return expect(type.isAssignableFrom(present()), "to be assignable to", type);
    }

    public ClassAssert hasSuperclass(Class<?> type) {
        return expect(present().getSuperclass() == type, "to have the superclass", type);
    }

    public ClassAssert hasAnnotation(Class<? extends java.lang.annotation.Annotation> type) {
        return expect(present().isAnnotationPresent(type), "to have the annotation", type);
    }

    public ClassAssert isInterface() {
        return expect(present().isInterface(), "to be an interface");
    }

    public ClassAssert isNotInterface() {
        return expect(!present().isInterface(), "not to be an interface");
    }

    public ClassAssert isRecord() {
        return expect(present().isRecord(), "to be a record");
    }

    public ClassAssert isNotFinal() {
        return expect(!Modifier.isFinal(present().getModifiers()), "not to be final");
    }

    public ClassAssert isAbstract() {
        return expect(Modifier.isAbstract(present().getModifiers()), "to be abstract");
    }

    public ClassAssert isFinal() {
        return expect(Modifier.isFinal(present().getModifiers()), "to be final");
    }

    public ClassAssert isPublic() {
        return expect(Modifier.isPublic(present().getModifiers()), "to be public");
    }
}
