package org.junit.jupiter.api.extension;

import java.lang.reflect.Method;
import java.util.Optional;

/** The test for which arguments are wanted. */
public interface ExtensionContext {
    String getDisplayName();
    Optional<Class<?>> getTestClass();
    Optional<Method> getTestMethod();

    default Class<?> getRequiredTestClass() {
        return getTestClass().orElseThrow();
    }

    default Method getRequiredTestMethod() {
        return getTestMethod().orElseThrow();
    }
}
