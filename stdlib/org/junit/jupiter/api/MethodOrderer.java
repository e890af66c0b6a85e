package org.junit.jupiter.api;

/** The orders that {@link TestMethodOrder} can name. */
public interface MethodOrderer {
    class DisplayName implements MethodOrderer {}

    class MethodName implements MethodOrderer {}

    class OrderAnnotation implements MethodOrderer {}

    class Random implements MethodOrderer {}
}
