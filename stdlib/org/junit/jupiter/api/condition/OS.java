package org.junit.jupiter.api.condition;

/** Operating systems. Every lap counts as running on Linux. */
public enum OS { AIX, FREEBSD, LINUX, MAC, OPENBSD, SOLARIS, WINDOWS, OTHER }
