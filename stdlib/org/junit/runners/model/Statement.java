package org.junit.runners.model;

/** A step of a test, which rules wrap. */
public abstract class Statement {
    public abstract void evaluate() throws Throwable;
}
