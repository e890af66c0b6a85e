package org.junit.jupiter.api.parallel;

/** Whether tests may run side by side. */
public enum ExecutionMode { SAME_THREAD, CONCURRENT }
