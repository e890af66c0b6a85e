package org.slf4j;

/** Gives out markers. */
public class MarkerFactory {
    private record Named(String getName) implements Marker {}

    private MarkerFactory() {}

    public static Marker getMarker(String name) {
        return new Named(name);
    }
}
