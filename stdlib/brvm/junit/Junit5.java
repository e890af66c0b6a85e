package brvm.junit;

import brvm.vm.Reflect;
import brvm.vm.Vm;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.platform.commons.JUnitException;
import org.opentest4j.TestAbortedException;

/** Runs one JUnit 5 test inside the classes that enclose it. */
final class Junit5 {
    private static final int COUNT_ONLY = -1;
    /** The outermost class first. */
    private final List<Members> levels = new ArrayList<>();
    /** For each level, the instance that a per-class life cycle shares. */
    private final Object[] shared;
    private final Class<?> type;
    /** The wanted test, or one that has to run before it. */
    private Method test;
    private int cases;

    Junit5(Class<?> outermost, String name) {
        Members level = new Members(outermost);
        levels.add(level);
        int hash = name.indexOf('#');
        for (int start = 0; start < hash;) {
            int dot = name.indexOf('.', start);
            int end = dot < 0 || dot > hash ? hash : dot;
            level = new Members(nested(level.type, name.substring(start, end)));
            levels.add(level);
            start = end + 1;
        }
        shared = new Object[levels.size()];
        type = level.type;
        test = find(level, name.substring(hash + 1));
    }

    static void list(Class<?> type, String path, boolean disabled, List<String> lines) {
        disabled |= Members.find(type, Disabled.class) != null;
        Members members = new Members(type);
        for (Method method : members.methods) {
            if (isTest(method)) {
                String state = disabled || Members.find(method, Disabled.class) != null ? "\tskip"
                        : Members.find(method, Test.class) != null                      ? "\trun"
                                                                                        : "\tparams";
                lines.add((path.isEmpty() ? "" : path + "#") + name(members, method) + state);
            }
        }
        for (Class<?> inner : nested(type)) {
            list(inner, (path.isEmpty() ? "" : path + ".") + inner.getSimpleName(), disabled, lines);
        }
    }

    private static boolean isTest(Method method) {
        if ((method.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE | Modifier.ABSTRACT)) != 0) {
            return false;
        }
        if (method.getReturnType() != void.class) {
            return Members.find(method, TestFactory.class) != null;
        }
        return Members.find(method, Test.class) != null || Members.find(method, ParameterizedTest.class) != null
                || Members.find(method, RepeatedTest.class) != null;
    }

    private static String name(Members members, Method method) {
        String name = method.getName();
        for (Method other : members.methods) {
            if (other != method && other.getName().equals(name) && isTest(other)) {
                return signature(method, ",");
            }
        }
        return name;
    }

    static String signature(Method method, String separator) {
        StringJoiner text = new StringJoiner(separator, method.getName() + "(", ")");
        for (Class<?> parameter : method.getParameterTypes()) {
            text.add(parameter.getSimpleName());
        }
        return text.toString();
    }

    private static Method find(Members members, String name) {
        boolean overloaded = name.endsWith(")");
        for (Method method : members.methods) {
            if (name.equals(overloaded ? signature(method, ",") : method.getName()) && isTest(method)) {
                return method;
            }
        }
        throw new JUnitException("No test " + name + " in " + members.type.getName());
    }

    private static List<Class<?>> nested(Class<?> type) {
        List<Class<?>> found = new ArrayList<>();
        for (Class<?> owner = type; owner != null && owner != Object.class; owner = owner.getSuperclass()) {
            for (Class<?> inner : owner.getDeclaredClasses()) {
                if ((inner.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE | Modifier.ABSTRACT)) == 0
                        && Members.find(inner, Nested.class) != null && !inner.isAssignableFrom(type)) {
                    found.add(inner);
                }
            }
        }
        return found;
    }

    private static Class<?> nested(Class<?> type, String name) {
        for (Class<?> inner : nested(type)) {
            if (inner.getSimpleName().equals(name)) {
                return inner;
            }
        }
        throw new JUnitException("No nested class " + name + " in " + type.getName());
    }

    int countCases() throws Throwable {
        run(COUNT_ONLY);
        return cases;
    }

    /** Runs the case with this index, counted from 1, or all of them for 0. */
    void run(int index) throws Throwable {
        Lacking.refuseOn(test);
        refuse(Members.find(test, ExtendWith.class));
        for (Members level : levels) {
            checkConditions(level.type, level.type);
        }
        checkConditions(test, type);
        runLevel(0, index);
        if (index > cases) {
            throw new JUnitException(test.getName() + " has no case " + index);
        }
    }

    private static void checkConditions(AnnotatedElement element, Class<?> owner) throws Throwable {
        for (Annotation mark : element.getDeclaredAnnotations()) {
            if (mark.annotationType().getName().startsWith("org.junit.jupiter.api.condition.")
                    && !Conditions.allows(mark, owner)) {
                throw new TestAbortedException("Disabled by " + mark);
            }
        }
    }

    private static void refuse(ExtendWith extensions) {
        if (extensions != null && extensions.value().length > 0) {
            throw Vm.unsupported("JUnit extension " + extensions.value()[0].getName());
        }
    }

    private void runLevel(int depth, int index) throws Throwable {
        if (depth == shared.length) {
            TestMethodOrder order = Members.inherited(type, TestMethodOrder.class);
            if (order != null && index != COUNT_ONLY) {
                runEarlierTests(order.value());
            }
            runCases(index);
            return;
        }
        Members level = levels.get(depth);
        refuse(Members.inherited(level.type, ExtendWith.class));
        if (!level.fields(TempDir.class).isEmpty()) {
            throw Vm.unsupported(TempDir.class.getName());
        }
        if (!level.fields(RegisterExtension.class).isEmpty()) {
            throw Vm.unsupported(RegisterExtension.class.getName());
        }
        Invocation invocation = new Invocation(level.type, null, 0);
        TestInstance lifecycle = Members.inherited(level.type, TestInstance.class);
        if (lifecycle != null && lifecycle.value() == TestInstance.Lifecycle.PER_CLASS) {
            Object[] instances = instances(depth + 1, invocation);
            System.arraycopy(instances, 0, shared, 0, depth + 1);
        }
        List<Method> setUp = classLevel(level.marked(BeforeAll.class), "@BeforeAll", depth);
        List<Method> tearDown = classLevel(level.markedUpwards(AfterAll.class), "@AfterAll", depth);
        Throwable failure = null;
        try {
            for (Method method : setUp) {
                Reflect.invoke(method, shared[depth], Invocation.arguments(invocation, method));
            }
            runLevel(depth + 1, index);
        } catch (Throwable thrown) {
            failure = thrown;
        }
        failure = Members.tearDown(tearDown, shared[depth], invocation, failure);
        if (failure != null) {
            throw failure;
        }
    }

    /** Tests in a stated order may build on each other. How the earlier ones end is for their own laps to report. */
    private void runEarlierTests(Class<?> orderer) {
        Method wanted = test;
        List<Method> tests = new ArrayList<>(levels.getLast().methods);
        tests.removeIf(method -> !isTest(method) || method != wanted && Members.find(method, Disabled.class) != null);
        if (orderer == MethodOrderer.OrderAnnotation.class) {
            tests.sort(Comparator.comparingInt(Junit5::rank));

        } else if (orderer == MethodOrderer.MethodName.class) {
            tests.sort(Comparator.comparing(Method::getName));

        } else if (orderer == MethodOrderer.DisplayName.class) {
            tests.sort(Comparator.comparing(method -> new Invocation(type, method, 0).getDisplayName()));
        } else {
            return;
        }
        for (Method earlier : tests.subList(0, tests.indexOf(wanted))) {
            test = earlier;
            Catching.thrownBy(NullPointerException.class, () -> runCases(0));
        }
        test = wanted;
        cases = 0;
    }

    private static int rank(Method method) {
        Order order = Members.find(method, Order.class);
        return order == null ? Order.DEFAULT : order.value();
    }

    private Object invokeTest(Object instance, Object[] arguments) throws Throwable {
        Timeout found = Members.find(test, Timeout.class);
        for (int depth = levels.size() - 1; found == null && depth >= 0; depth--) {
            found = Members.inherited(levels.get(depth).type, Timeout.class);
        }
        Timeout timeout = found;
        if (timeout == null) {
            return Reflect.invoke(test, instance, arguments);
        }
        return Deadline.within(timeout.unit().toNanos(timeout.value()),
                ()
                        -> Reflect.invoke(test, instance, arguments),
                late
                -> new TimeoutException(signature(test, ", ") + " timed out after " + timeout.value() + " "
                        + timeout.unit().name().toLowerCase()));
    }

    private List<Method> classLevel(List<Method> methods, String mark, int depth) {
        for (Method method : methods) {
            if (shared[depth] == null && !Modifier.isStatic(method.getModifiers())) {
                throw new JUnitException(mark + " method '" + method
                        + ("' must be static unless the test class is annotated with "
                                + "@TestInstance(Lifecycle.PER_CLASS)."));
            }
        }
        return methods;
    }

    private Object[] instances(int count, Invocation invocation) throws Throwable {
        Object[] instances = shared.clone();
        for (int depth = 0; depth < count; depth++) {
            if (instances[depth] != null) {
                continue;
            }
            Class<?> owner = levels.get(depth).type;
            Constructor<?>[] constructors = owner.getDeclaredConstructors();
            if (constructors.length != 1) {
                throw new JUnitException("Class [" + owner.getName() + "] must declare a single constructor");
            }
            Class<?>[] parameters = constructors[0].getParameterTypes();
            Object[] arguments = new Object[parameters.length];
            if (depth > 0) {
                arguments[0] = instances[depth - 1];
            }
            invocation.fill(arguments, depth > 0 ? 1 : 0, parameters, constructors[0]);
            instances[depth] = Reflect.construct(constructors[0], arguments);
        }
        return instances;
    }

    private void runCases(int index) throws Throwable {
        if (Members.find(test, Test.class) != null || test.getReturnType() != void.class) {
            runOnce(null, 0, index);
            return;
        }
        RepeatedTest repeated = Members.find(test, RepeatedTest.class);
        List<Object[]> rows = repeated == null ? new Sources(type, shared[shared.length - 1], test).rows() : null;
        cases = rows == null ? repeated.value() : rows.size();
        int last = index == 0 ? cases : Math.min(index, cases);
        for (int number = Math.max(index, 1); number <= last; number++) {
            if (rows == null) {
                runOnce(null, number, 0);
            } else {
                runOnce(rows.get(number - 1), 0, 0);
            }
        }
    }

    private void runOnce(Object[] row, int repetition, int dynamicIndex) throws Throwable {
        Invocation invocation = new Invocation(type, test, repetition);
        Object[] instances = instances(shared.length, invocation);
        Throwable failure = null;
        try {
            for (int depth = 0; depth < instances.length; depth++) {
                for (Method method : levels.get(depth).marked(BeforeEach.class)) {
                    Reflect.invoke(method, instances[depth], Invocation.arguments(invocation, method));
                }
            }
            Object[] arguments =
                    row == null ? Invocation.arguments(invocation, test) : Conversions.arguments(row, test, invocation);
            Object made = invokeTest(instances[instances.length - 1], arguments);
            if (test.getReturnType() != void.class) {
                runDynamic(made, dynamicIndex);
            }
        } catch (Throwable thrown) {
            failure = thrown;
        }
        for (int depth = instances.length - 1; depth >= 0; depth--) {
            failure = Members.tearDown(
                    levels.get(depth).markedUpwards(AfterEach.class), instances[depth], invocation, failure);
        }
        if (failure != null) {
            throw failure;
        }
    }

    private void runDynamic(Object made, int index) throws Throwable {
        if (made instanceof DynamicTest dynamic) {
            if (++cases == index || index == 0) {
                dynamic.getExecutable().execute();
            }
        } else if (made instanceof DynamicContainer container) {
            runDynamic(container.getChildren(), index);
        } else {
            for (Object node : Sources.elements(made)) {
                runDynamic((DynamicNode) node, index);
            }
        }
    }
}
