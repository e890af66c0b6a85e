package org.jmock;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jmock.internal.Invocation;

/** Makes mocks of interfaces. A call that no expectation allows fails the test. */
public class Mockery {
    private final Set<String> names = new HashSet<>();
    private final List<Expectations> expectations = new ArrayList<>();

    public <T> T mock(Class<T> type) {
        String name = type.getSimpleName();
        return mock(type, Character.toLowerCase(name.charAt(0)) + name.substring(1));
    }

    public <T> T mock(Class<T> type, String name) {
        if (!names.add(name)) {
            throw new IllegalArgumentException("a mock with name " + name + " already exists");
        }
        Class<?>[] interfaces = {type};
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), interfaces, (mock, method, args) -> answer(name, mock, method, args)));
    }

    public void checking(Expectations more) {
        expectations.add(more);
    }

    private Object answer(String name, Object mock, Method method, Object[] args) throws Throwable {
        if (method.getDeclaringClass() == Object.class) {
            return switch (method.getName()) {
                case "equals" -> mock == args[0];
                case "hashCode" -> System.identityHashCode(mock);
                default -> name;
            };
        }
        Invocation call = new Invocation(mock, method, args);
        for (Expectations group : expectations) {
            if (group.allows(call)) {
                return group.answer(call);
            }
        }
        throw new AssertionError("unexpected invocation: " + name + "." + method.getName());
    }
}
