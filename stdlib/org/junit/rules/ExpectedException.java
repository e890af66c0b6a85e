package org.junit.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hamcrest.CoreMatchers;
import org.hamcrest.Matcher;
import org.junit.Assert;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;

/** A rule through which a test says, as it runs, what it is about to throw. */
public class ExpectedException implements TestRule {
    private final List<Consumer<Throwable>> checks = new ArrayList<>();
    private final StringJoiner wanted = new StringJoiner(" and ");
    private String missing = "Expected test to throw %s";

    private ExpectedException() {}

    public static ExpectedException none() {
        return new ExpectedException();
    }

    public ExpectedException handleAssertionErrors() {
        return this;
    }

    public ExpectedException handleAssumptionViolatedExceptions() {
        return this;
    }

    public ExpectedException reportMissingExceptionWithMessage(String message) {
        missing = message;
        return this;
    }

    public void expect(Class<? extends Throwable> type) {
        expect(CoreMatchers.instanceOf(type));
    }

    public void expect(Matcher<?> matcher) {
        add("", matcher, thrown -> thrown);
    }

    public void expectMessage(String part) {
        expectMessage(CoreMatchers.containsString(part));
    }

    public void expectMessage(Matcher<String> matcher) {
        add("exception with message ", matcher, Throwable::getMessage);
    }

    public void expectCause(Matcher<?> matcher) {
        add("exception with cause ", matcher, Throwable::getCause);
    }

    public final boolean isAnyExceptionExpected() {
        return !checks.isEmpty();
    }

    @SuppressWarnings("unchecked")
    private void add(String label, Matcher<?> matcher, Function<Throwable, Object> part) {
        wanted.add(label + matcher);
        checks.add(thrown -> Assert.assertThat(part.apply(thrown), (Matcher<Object>) matcher));
    }

    @Override
    public Statement apply(Statement base, Description description) {
        return new Statement() {
            @Override
            public void evaluate() throws Throwable {
                try {
                    base.evaluate();
                } catch (Throwable thrown) {
                    if (checks.isEmpty()) {
                        throw thrown;
                    }
                    for (Consumer<Throwable> check : checks) {
                        check.accept(thrown);
                    }
                    return;
                }
                if (!checks.isEmpty()) {
                    Assert.fail(String.format(missing, checks.size() == 1 ? wanted : "(" + wanted + ")"));
                }
            }
        };
    }
}
