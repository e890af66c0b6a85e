package org.jmock.api;

/** What a mock does when it is called. */
public interface Action {
    Object invoke() throws Throwable;
}
