package brvm.junit;

import brvm.vm.Vm;
import java.lang.reflect.Method;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;

/** One run of a JUnit 5 test, as the values of the parameters that JUnit fills in by type. */
final class Invocation implements TestInfo, RepetitionInfo, ExtensionContext {
    private final Class<?> type;
    private final Method test;
    private final int repetition;

    /** The test is null for class-level methods. */
    Invocation(Class<?> type, Method test, int repetition) {
        this.type = type;
        this.test = test;
        this.repetition = repetition;
    }

    static Object[] arguments(Invocation invocation, Method method) {
        Object[] arguments = new Object[method.getParameterCount()];
        if (arguments.length > 0) {
            invocation.fill(arguments, 0, method.getParameterTypes(), method);
        }
        return arguments;
    }

    static boolean supplies(Class<?> parameter) {
        return parameter == TestInfo.class || parameter == RepetitionInfo.class;
    }

    void fill(Object[] arguments, int from, Class<?>[] parameters, Object owner) {
        for (int i = from; i < arguments.length; i++) {
            if (parameters[i].getName().equals("java.io.File")
                    || parameters[i].getName().equals("java.nio.file.Path")) {
                throw Vm.unsupported("org.junit.jupiter.api.io.TempDir");
            }
            if (!supplies(parameters[i])) {
                throw new ParameterResolutionException("No ParameterResolver registered for parameter ["
                        + parameters[i].getTypeName() + " arg" + i + "] in method [" + owner + "].");
            }
            arguments[i] = this;
        }
    }

    @Override
    public String getDisplayName() {
        if (repetition > 0) {
            return "repetition " + repetition + " of " + getTotalRepetitions();
        }
        DisplayName given = Members.find(test == null ? type : test, DisplayName.class);
        return given != null   ? given.value().trim()
                : test == null ? type.getSimpleName()
                               : Junit5.signature(test, ", ");
    }

    @Override
    public Set<String> getTags() {
        Set<String> tags = new LinkedHashSet<>();
        for (Tag tag : type.getAnnotationsByType(Tag.class)) {
            tags.add(tag.value());
        }
        if (test != null) {
            for (Tag tag : test.getAnnotationsByType(Tag.class)) {
                tags.add(tag.value());
            }
        }
        return tags;
    }

    @Override
    public Optional<Class<?>> getTestClass() {
        return Optional.of(type);
    }

    @Override
    public Optional<Method> getTestMethod() {
        return Optional.ofNullable(test);
    }

    @Override
    public int getCurrentRepetition() {
        return repetition;
    }

    @Override
    public int getTotalRepetitions() {
        return Members.find(test, RepeatedTest.class).value();
    }
}
