package org.junit.rules;

import org.junit.AssumptionViolatedException;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;

/** A rule that is told how each test goes. */
public abstract class TestWatcher implements TestRule {
    protected void starting(Description description) {}

    protected void succeeded(Description description) {}

    protected void failed(Throwable failure, Description description) {}

    protected void skipped(AssumptionViolatedException reason, Description description) {}

    protected void finished(Description description) {}

    @Override
    public Statement apply(Statement base, Description description) {
        return new Statement() {
            @Override
            public void evaluate() throws Throwable {
                starting(description);
                try {
                    base.evaluate();
                    succeeded(description);
                } catch (AssumptionViolatedException reason) {
                    skipped(reason, description);
                    throw reason;
                } catch (Throwable failure) {
                    failed(failure, description);
                    throw failure;
                } finally {
                    finished(description);
                }
            }
        };
    }
}
