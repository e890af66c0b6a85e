package junit.framework;

import brvm.junit.Catching;
import brvm.junit.Junit3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;

/** A list of JUnit 3 tests. */
public class TestSuite implements Test {
    private final List<Test> tests = new ArrayList<>();
    private String name;

    public TestSuite() {}

    public TestSuite(String name) {
        this.name = name;
    }

    public TestSuite(Class<?> type) {
        this(type, type.getName());
    }

    public TestSuite(Class<?> type, String name) {
        this.name = name;
        for (String method : Junit3.names(type)) {
            tests.add(createTest(type, method));
        }
    }

    public TestSuite(Class<?>... types) {
        for (Class<?> type : types) {
            tests.add(new TestSuite(type));
        }
    }

    public static Test createTest(Class<?> type, String name) {
        try {
            return Junit3.create(type, name);
        } catch (Throwable thrown) {
            throw Catching.rethrow(thrown);
        }
    }

    public void addTest(Test test) {
        tests.add(test);
    }

    public void addTestSuite(Class<? extends TestCase> type) {
        addTest(new TestSuite(type));
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public Test testAt(int index) {
        return tests.get(index);
    }

    public int testCount() {
        return tests.size();
    }

    public Enumeration<Test> tests() {
        return Collections.enumeration(tests);
    }

    @Override
    public int countTestCases() {
        int count = 0;
        for (Test test : tests) {
            count += test.countTestCases();
        }
        return count;
    }

    @Override
    public void run(TestResult result) {
        for (Test test : tests) {
            runTest(test, result);
        }
    }

    public void runTest(Test test, TestResult result) {
        test.run(result);
    }

    @Override
    public String toString() {
        return name == null ? super.toString() : name;
    }
}
