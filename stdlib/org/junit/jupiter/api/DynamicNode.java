package org.junit.jupiter.api;

/** A test, or a group of tests, made by a test factory. */
public abstract class DynamicNode {
    private final String displayName;

    DynamicNode(String displayName) {
        this.displayName = displayName;
    }

    public String getDisplayName() {
        return displayName;
    }
}
