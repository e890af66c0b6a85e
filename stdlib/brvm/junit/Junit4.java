package brvm.junit;

import brvm.vm.Reflect;
import brvm.vm.Vm;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.After;
import org.junit.AfterClass;
import org.junit.Before;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.FixMethodOrder;
import org.junit.Ignore;
import org.junit.Rule;
import org.junit.Test;
import org.junit.internal.AssumptionViolatedException;
import org.junit.rules.TestRule;
import org.junit.runner.Description;
import org.junit.runner.RunWith;
import org.junit.runners.BlockJUnit4ClassRunner;
import org.junit.runners.JUnit4;
import org.junit.runners.MethodSorters;
import org.junit.runners.Parameterized;
import org.junit.runners.model.Statement;

/** Runs one JUnit 4 test. */
final class Junit4 {
    private final Class<?> type;
    private final Method test;
    private final Members members;

    Junit4(Class<?> type, Method test) {
        this.type = type;
        this.test = test;
        this.members = new Members(type);
    }

    static void list(Class<?> type, List<String> lines) {
        for (Method method : new Members(type).marked(Test.class)) {
            boolean ignored = method.isAnnotationPresent(Ignore.class) || type.isAnnotationPresent(Ignore.class);
            lines.add(method.getName()
                    + (ignored ? "\tskip"
                                    : runner(type) == Parameterized.class ? "\tparams"
                                                                          : "\trun"));
        }
    }

    static Method find(Class<?> type, String name) {
        for (Class<?> owner = type; owner != null && owner != Object.class; owner = owner.getSuperclass()) {
            for (Method method : owner.getDeclaredMethods()) {
                if (method.getName().equals(name) && method.isAnnotationPresent(Test.class)) {
                    return method;
                }
            }
        }
        return null;
    }

    private static Class<?> runner(Class<?> type) {
        RunWith runWith = Members.inherited(type, RunWith.class);
        return runWith == null ? JUnit4.class : runWith.value();
    }

    static List<Object> rows(Class<?> type) throws Throwable {
        List<Method> sources = new Members(type).markedUpwards(Parameterized.Parameters.class);
        if (sources.isEmpty() || !Modifier.isStatic(sources.get(0).getModifiers())) {
            throw new Exception("No public static parameters method on class " + type.getName());
        }
        return Sources.elements(Reflect.invoke(sources.get(0), null));
    }

    void run(int index) throws Throwable {
        Class<?> runner = runner(type);
        if (runner != JUnit4.class && runner != BlockJUnit4ClassRunner.class && runner != Parameterized.class) {
            throw Vm.unsupported("JUnit runner " + runner.getName());
        }
        if (!Modifier.isPublic(type.getModifiers())) {
            throw new Exception("The class " + type.getName() + " is not public.");
        }
        Lacking.refuseOn(test);
        validate(test, false);
        List<Object> rows = runner == Parameterized.class ? rows(type) : null;
        Statement body = new Statement() {
            @Override
            public void evaluate() throws Throwable {
                if (rows == null) {
                    runEarlierTests();
                    runOn(create(new Object[0]), test.getName());
                } else {
                    for (int i = 0; i < rows.size(); i++) {
                        if (index == 0 || index == i + 1) {
                            runOn(create(rows.get(i) instanceof Object[] row ? row : new Object[] {rows.get(i)}),
                                    test.getName() + "[" + i + "]");
                        }
                    }
                }
            }
        };
        withRules(around(BeforeClass.class, body, AfterClass.class, null), ClassRule.class, null, null).evaluate();
    }

    /** Tests in a stated order may build on each other. How the earlier ones end is for their own laps to report. */
    private void runEarlierTests() {
        FixMethodOrder order = Members.inherited(type, FixMethodOrder.class);
        if (order == null || order.value() != MethodSorters.NAME_ASCENDING) {
            return;
        }
        List<Method> earlier = members.marked(Test.class);
        earlier.removeIf(
                method -> method.getName().compareTo(test.getName()) >= 0 || method.isAnnotationPresent(Ignore.class));
        earlier.sort(Comparator.comparing(Method::getName));
        for (Method method : earlier) {
            Catching.thrownBy(NullPointerException.class,
                    () -> new Junit4(type, method).runOn(create(new Object[0]), method.getName()));
        }
    }

    private Object create(Object[] row) throws Throwable {
        Constructor<?>[] constructors = type.getConstructors();
        if (constructors.length != 1) {
            throw new Exception("Test class should have exactly one public constructor");
        }
        List<Field> injected = row.length == 0 ? null : members.fields(Parameterized.Parameter.class);
        if (injected == null || injected.isEmpty()) {
            Class<?>[] parameters = constructors[0].getParameterTypes();
            if (parameters.length != row.length) {
                throw new IllegalArgumentException(
                        "wrong number of arguments: " + row.length + " expected: " + parameters.length);
            }
            Object[] arguments = new Object[row.length];
            for (int i = 0; i < row.length; i++) {
                arguments[i] = Conversions.widen(row[i], parameters[i]);
            }
            return Reflect.construct(constructors[0], arguments);
        }
        Object instance = Reflect.construct(constructors[0]);
        for (Field field : injected) {
            field.set(instance, row[field.getAnnotation(Parameterized.Parameter.class).value()]);
        }
        return instance;
    }

    private void runOn(Object instance, String name) throws Throwable {
        Statement body = new Statement() {
            @Override
            public void evaluate() throws Throwable {
                Class<? extends Throwable> expected = test.getAnnotation(Test.class).expected();
                if (expected == Test.None.class) {
                    Reflect.invoke(test, instance);
                } else {
                    expect(expected, instance);
                }
            }
        };
        long timeout = test.getAnnotation(Test.class).timeout();
        Statement timed = timeout == 0 ? body : Deadline.around(body, timeout, TimeUnit.MILLISECONDS);
        withRules(around(Before.class, timed, After.class, instance), Rule.class, instance, name).evaluate();
    }

    private void expect(Class<? extends Throwable> expected, Object instance) throws Throwable {
        Throwable thrown = Catching.thrownBy(expected, () -> Reflect.invoke(test, instance));
        if (thrown == null) {
            throw new AssertionError("Expected exception: " + expected.getName());
        }
        if (expected.isInstance(thrown)) {
            return;
        }
        if (thrown instanceof AssumptionViolatedException) {
            throw thrown;
        }
        throw new Exception("Unexpected exception, expected<" + expected.getName() + "> but was<"
                        + thrown.getClass().getName() + ">",
                thrown);
    }

    private Statement around(Class<? extends Annotation> before, Statement body, Class<? extends Annotation> after,
            Object instance) throws Exception {
        List<Method> setUp = members.marked(before);
        List<Method> tearDown = members.markedUpwards(after);
        if (setUp.isEmpty() && tearDown.isEmpty()) {
            return body;
        }
        for (Method method : setUp) {
            validate(method, instance == null);
        }
        for (Method method : tearDown) {
            validate(method, instance == null);
        }
        return new Statement() {
            @Override
            public void evaluate() throws Throwable {
                Throwable failure = null;
                try {
                    for (Method method : setUp) {
                        Reflect.invoke(method, instance);
                    }
                    body.evaluate();
                } catch (Throwable thrown) {
                    failure = thrown;
                }
                failure = Members.tearDown(tearDown, instance, null, failure);
                if (failure != null) {
                    throw failure;
                }
            }
        };
    }

    private Statement withRules(Statement body, Class<? extends Annotation> mark, Object instance, String name)
            throws Throwable {
        List<AnnotatedElement> holders = new ArrayList<>(members.marked(mark));
        holders.addAll(members.fields(mark));
        if (holders.size() > 1) {
            holders.sort((left, right) -> Integer.compare(order(right), order(left)));
        }
        for (AnnotatedElement holder : holders) {
            Object rule = holder instanceof Field field ? Members.read(field, instance)
                                                        : Reflect.invoke((Method) holder, instance);
            body = ((TestRule) rule)
                           .apply(body,
                                   instance == null
                                           ? Description.createSuiteDescription(type)
                                           : Description.createTestDescription(type, name, test.getAnnotations()));
        }
        return body;
    }

    private static int order(AnnotatedElement holder) {
        Rule rule = holder.getAnnotation(Rule.class);
        return rule != null ? rule.order() : holder.getAnnotation(ClassRule.class).order();
    }

    private static void validate(Method method, boolean isStatic) throws Exception {
        String fault = null;
        if (Modifier.isStatic(method.getModifiers()) != isStatic) {
            fault = isStatic ? "() should be static" : "() should not be static";
        } else if (!Modifier.isPublic(method.getModifiers())) {
            fault = "() should be public";

        } else if (method.getReturnType() != void.class) {
            fault = "() should be void";
        } else if (method.getParameterCount() != 0) {
            fault = " should have no parameters";
        }
        if (fault != null) {
            throw new Exception("Method " + method.getName() + fault);
        }
    }
}
