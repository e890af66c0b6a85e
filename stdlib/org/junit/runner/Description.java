package org.junit.runner;

import java.lang.annotation.Annotation;
import java.util.Arrays;
import java.util.Collection;

/** Names a test, or with no method its class, for rules. */
public class Description {
    private final Class<?> testClass;
    private final String methodName;
    private final Annotation[] annotations;

    private Description(Class<?> testClass, String methodName, Annotation[] annotations) {
        this.testClass = testClass;
        this.methodName = methodName;
        this.annotations = annotations;
    }

    public static Description createTestDescription(Class<?> type, String name, Annotation... annotations) {
        return new Description(type, name, annotations);
    }

    public static Description createSuiteDescription(Class<?> type) {
        return new Description(type, null, type.getAnnotations());
    }

    public Class<?> getTestClass() {
        return testClass;
    }

    public String getClassName() {
        return testClass.getName();
    }

    public String getMethodName() {
        return methodName;
    }

    public String getDisplayName() {
        return isSuite() ? getClassName() : methodName + "(" + getClassName() + ")";
    }

    public boolean isSuite() {
        return methodName == null;
    }

    public boolean isTest() {
        return !isSuite();
    }

    public Collection<Annotation> getAnnotations() {
        return Arrays.asList(annotations);
    }

    public <T extends Annotation> T getAnnotation(Class<T> type) {
        for (Annotation annotation : annotations) {
            if (type.isInstance(annotation)) {
                return type.cast(annotation);
            }
        }
        return null;
    }

    @Override
    public String toString() {
        return getDisplayName();
    }
}
