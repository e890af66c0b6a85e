package junit.framework;

import brvm.vm.Reflect;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;

/** A JUnit 3 test: one named method between {@code setUp} and {@code tearDown}. */
public abstract class TestCase extends Assert implements Test {
    private String name;

    public TestCase() {}

    public TestCase(String name) {
        this.name = name;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    @Override
    public int countTestCases() {
        return 1;
    }

    protected void setUp() throws Exception {}

    protected void tearDown() throws Exception {}

    protected TestResult createResult() {
        return new TestResult();
    }

    public TestResult run() {
        TestResult result = createResult();
        run(result);
        return result;
    }

    @Override
    public void run(TestResult result) {
        result.startTest(this);
        try {
            runBare();
        } catch (AssertionFailedError failure) {
            result.addFailure(this, failure);
        } catch (Throwable error) {
            result.addError(this, error);
        }
        result.endTest(this);
    }

    public void runBare() throws Throwable {
        setUp();
        try {
            runTest();
        } catch (Throwable failure) {
            try {
                tearDown();
            } catch (Throwable later) {
                // The test's own failure is the one to report.
            }
            throw failure;
        }
        tearDown();
    }

    protected void runTest() throws Throwable {
        assertNotNull("TestCase.fName cannot be null", name);
        for (Class<?> type = getClass(); type != TestCase.class; type = type.getSuperclass()) {
            for (Method method : type.getDeclaredMethods()) {
                if (method.getName().equals(name) && method.getParameterCount() == 0
                        && Modifier.isPublic(method.getModifiers())) {
                    Reflect.invoke(method, this);
                    return;
                }
            }
        }
        fail("Method \"" + name + "\" not found");
    }

    @Override
    public String toString() {
        return getName() + "(" + getClass().getName() + ")";
    }
}
