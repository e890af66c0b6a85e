package org.slf4j;

/** A label for log lines. */
public interface Marker {
    String getName();
}
