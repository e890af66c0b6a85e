package org.junit.rules;

import org.junit.runner.Description;
import org.junit.runners.model.Statement;

/** Rules in a fixed order, from the outermost in. */
public class RuleChain implements TestRule {
    private final TestRule whole;

    private RuleChain(TestRule whole) {
        this.whole = whole;
    }

    public static RuleChain emptyRuleChain() {
        return new RuleChain((base, description) -> base);
    }

    public static RuleChain outerRule(TestRule rule) {
        return new RuleChain(rule);
    }

    public RuleChain around(TestRule inner) {
        return new RuleChain((base, description) -> whole.apply(inner.apply(base, description), description));
    }

    @Override
    public Statement apply(Statement base, Description description) {
        return whole.apply(base, description);
    }
}
