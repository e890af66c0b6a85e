package org.junit.rules;

import org.junit.runner.Description;
import org.junit.runners.model.Statement;

/** Checks something after each test that passes. */
public abstract class Verifier implements TestRule {
    @Override
    public Statement apply(Statement base, Description description) {
        return new Statement() {
            @Override
            public void evaluate() throws Throwable {
                base.evaluate();
                verify();
            }
        };
    }

    protected void verify() throws Throwable {}
}
