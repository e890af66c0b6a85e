package org.hamcrest;

/** Something that can put itself into words. */
public interface SelfDescribing {
    void describeTo(Description description);
}
