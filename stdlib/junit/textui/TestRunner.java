package junit.textui;

import junit.framework.Test;
import junit.framework.TestCase;
import junit.framework.TestResult;
import junit.framework.TestSuite;

/** Runs JUnit 3 tests from a {@code main} method and prints the totals. */
public class TestRunner {
    public static void run(Class<? extends TestCase> type) {
        run(new TestSuite(type));
    }

    public static TestResult run(Test test) {
        TestResult result = new TestResult();
        test.run(result);
        int runs = result.runCount();
        if (result.wasSuccessful()) {
            System.out.println("OK (" + runs + (runs == 1 ? " test)" : " tests)"));
        } else {
            System.out.println("FAILURES!!!\nTests run: " + runs + ",  Failures: " + result.failureCount()
                    + ",  Errors: " + result.errorCount());
        }
        return result;
    }
}
