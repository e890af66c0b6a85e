package junit.framework;

/** Counts the outcomes of JUnit 3 tests that a program runs itself. */
public class TestResult {
    private int runs;
    private int failures;
    private int errors;

    public void startTest(Test test) {
        runs += test.countTestCases();
    }

    public void endTest(Test test) {}

    public void addFailure(Test test, AssertionFailedError failure) {
        failures++;
    }

    public void addError(Test test, Throwable error) {
        errors++;
    }

    public int runCount() {
        return runs;
    }

    public int failureCount() {
        return failures;
    }

    public int errorCount() {
        return errors;
    }

    public boolean wasSuccessful() {
        return failures + errors == 0;
    }
}
