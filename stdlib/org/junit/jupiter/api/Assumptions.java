package org.junit.jupiter.api;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.junit.jupiter.api.function.Executable;
import org.opentest4j.TestAbortedException;

/** Conditions under which a JUnit 5 test is skipped. */
public class Assumptions {
    protected Assumptions() {}

    public static void assumeTrue(boolean assumption) {
        if (!assumption) {
            throw violated("assumption is not true");
        }
    }

    public static void assumeTrue(boolean assumption, String message) {
        if (!assumption) {
            throw violated(message);
        }
    }

    public static void assumeTrue(boolean assumption, Supplier<String> message) {
        if (!assumption) {
            throw violated(message.get());
        }
    }

    public static void assumeTrue(BooleanSupplier assumption) {
        if (!assumption.getAsBoolean()) {
            throw violated("assumption is not true");
        }
    }

    public static void assumeTrue(BooleanSupplier assumption, String message) {
        if (!assumption.getAsBoolean()) {
            throw violated(message);
        }
    }

    public static void assumeTrue(BooleanSupplier assumption, Supplier<String> message) {
        if (!assumption.getAsBoolean()) {
            throw violated(message.get());
        }
    }

    public static void assumeFalse(boolean assumption) {
        if (assumption) {
            throw violated("assumption is not false");
        }
    }

    public static void assumeFalse(boolean assumption, String message) {
        if (assumption) {
            throw violated(message);
        }
    }

    public static void assumeFalse(boolean assumption, Supplier<String> message) {
        if (assumption) {
            throw violated(message.get());
        }
    }

    public static void assumeFalse(BooleanSupplier assumption) {
        if (assumption.getAsBoolean()) {
            throw violated("assumption is not false");
        }
    }

    public static void assumeFalse(BooleanSupplier assumption, String message) {
        if (assumption.getAsBoolean()) {
            throw violated(message);
        }
    }

    public static void assumeFalse(BooleanSupplier assumption, Supplier<String> message) {
        if (assumption.getAsBoolean()) {
            throw violated(message.get());
        }
    }

    public static void assumingThat(boolean assumption, Executable code) {
        if (assumption) {
            try {
                code.execute();
            } catch (Throwable thrown) {
                throw brvm.junit.Catching.rethrow(thrown);
            }
        }
    }

    public static void assumingThat(BooleanSupplier assumption, Executable code) {
        assumingThat(assumption.getAsBoolean(), code);
    }

    public static <V> V abort() {
        throw new TestAbortedException();
    }

    public static <V> V abort(String message) {
        throw new TestAbortedException(message);
    }

    public static <V> V abort(Supplier<String> message) {
        throw new TestAbortedException(message.get());
    }

    private static TestAbortedException violated(String why) {
        return new TestAbortedException(
                why == null || why.isBlank() ? "Assumption failed" : "Assumption failed: " + why);
    }
}
