package org.hamcrest;

/** A test of a value that can say what it wants and what it got. */
public interface Matcher<T> extends SelfDescribing {
    boolean matches(Object actual);

    void describeMismatch(Object actual, Description description);
}
