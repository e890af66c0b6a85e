package junit.framework;

/** A JUnit 3 test or suite. */
public interface Test {
    int countTestCases();

    void run(TestResult result);
}
