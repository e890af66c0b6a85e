package org.junit.rules;

import org.junit.runner.Description;
import org.junit.runners.model.Statement;

/** A rule that sets something up and always tears it down. */
public abstract class ExternalResource implements TestRule {
    protected void before() throws Throwable {}

    protected void after() {}

    @Override
    public Statement apply(Statement base, Description description) {
        return new Statement() {
            @Override
            public void evaluate() throws Throwable {
                before();
                try {
                    base.evaluate();
                } finally {
                    after();
                }
            }
        };
    }
}
