package org.junit.jupiter.api;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.function.ThrowingSupplier;
import org.opentest4j.AssertionFailedError;

/** JUnit 5's assertions. Timeouts only run their code, as a lap has a step budget and no real clock. */
public class Assertions {
    protected Assertions() {}

    public static void assertTrue(boolean condition) {
        if (!condition) {
            throw Checks.mismatch(true, false, null);
        }
    }

    public static void assertTrue(boolean condition, String message) {
        if (!condition) {
            throw Checks.mismatch(true, false, message);
        }
    }

    public static void assertTrue(boolean condition, Supplier<String> message) {
        if (!condition) {
            throw Checks.mismatch(true, false, message);
        }
    }

    public static void assertFalse(boolean condition) {
        if (condition) {
            throw Checks.mismatch(false, true, null);
        }
    }

    public static void assertFalse(boolean condition, String message) {
        if (condition) {
            throw Checks.mismatch(false, true, message);
        }
    }

    public static void assertFalse(boolean condition, Supplier<String> message) {
        if (condition) {
            throw Checks.mismatch(false, true, message);
        }
    }

    public static void assertTrue(BooleanSupplier condition) {
        if (!condition.getAsBoolean()) {
            throw Checks.mismatch(true, false, null);
        }
    }

    public static void assertTrue(BooleanSupplier condition, String message) {
        if (!condition.getAsBoolean()) {
            throw Checks.mismatch(true, false, message);
        }
    }

    public static void assertTrue(BooleanSupplier condition, Supplier<String> message) {
        if (!condition.getAsBoolean()) {
            throw Checks.mismatch(true, false, message);
        }
    }

    public static void assertFalse(BooleanSupplier condition) {
        if (condition.getAsBoolean()) {
            throw Checks.mismatch(false, true, null);
        }
    }

    public static void assertFalse(BooleanSupplier condition, String message) {
        if (condition.getAsBoolean()) {
            throw Checks.mismatch(false, true, message);
        }
    }

    public static void assertFalse(BooleanSupplier condition, Supplier<String> message) {
        if (condition.getAsBoolean()) {
            throw Checks.mismatch(false, true, message);
        }
    }

    public static void assertNull(Object actual) {
        if (actual != null) {
            throw Checks.mismatch(null, actual, null);
        }
    }

    public static void assertNull(Object actual, String message) {
        if (actual != null) {
            throw Checks.mismatch(null, actual, message);
        }
    }

    public static void assertNull(Object actual, Supplier<String> message) {
        if (actual != null) {
            throw Checks.mismatch(null, actual, message);
        }
    }

    public static void assertNotNull(Object actual) {
        if (actual == null) {
            throw Checks.failure("expected: not <null>", null);
        }
    }

    public static void assertNotNull(Object actual, String message) {
        if (actual == null) {
            throw Checks.failure("expected: not <null>", message);
        }
    }

    public static void assertNotNull(Object actual, Supplier<String> message) {
        if (actual == null) {
            throw Checks.failure("expected: not <null>", message);
        }
    }

    public static void assertEquals(byte expected, byte actual) {
        if (expected != actual) {
            throw Checks.mismatch(expected, actual, null);
        }
    }

    public static void assertEquals(byte expected, byte actual, String message) {
        if (expected != actual) {
            throw Checks.mismatch(expected, actual, message);
        }
    }

    public static void assertEquals(byte expected, byte actual, Supplier<String> message) {
        if (expected != actual) {
            throw Checks.mismatch(expected, actual, message);
        }
    }

    public static void assertNotEquals(byte unexpected, byte actual) {
        Checks.notEqual(unexpected, actual, null);
    }

    public static void assertNotEquals(byte unexpected, byte actual, String message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertNotEquals(byte unexpected, byte actual, Supplier<String> message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertEquals(byte expected, Byte actual) {
        Checks.equal(expected, actual, null);
    }

    public static void assertEquals(byte expected, Byte actual, String message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertEquals(byte expected, Byte actual, Supplier<String> message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertNotEquals(byte unexpected, Byte actual) {
        Checks.notEqual(unexpected, actual, null);
    }

    public static void assertNotEquals(byte unexpected, Byte actual, String message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertNotEquals(byte unexpected, Byte actual, Supplier<String> message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertEquals(Byte expected, byte actual) {
        Checks.equal(expected, actual, null);
    }

    public static void assertEquals(Byte expected, byte actual, String message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertEquals(Byte expected, byte actual, Supplier<String> message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertNotEquals(Byte unexpected, byte actual) {
        Checks.notEqual(unexpected, actual, null);
    }

    public static void assertNotEquals(Byte unexpected, byte actual, String message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertNotEquals(Byte unexpected, byte actual, Supplier<String> message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertEquals(Byte expected, Byte actual) {
        Checks.equal(expected, actual, null);
    }

    public static void assertEquals(Byte expected, Byte actual, String message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertEquals(Byte expected, Byte actual, Supplier<String> message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertNotEquals(Byte unexpected, Byte actual) {
        Checks.notEqual(unexpected, actual, null);
    }

    public static void assertNotEquals(Byte unexpected, Byte actual, String message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertNotEquals(Byte unexpected, Byte actual, Supplier<String> message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertEquals(short expected, short actual) {
        if (expected != actual) {
            throw Checks.mismatch(expected, actual, null);
        }
    }

    public static void assertEquals(short expected, short actual, String message) {
        if (expected != actual) {
            throw Checks.mismatch(expected, actual, message);
        }
    }

    public static void assertEquals(short expected, short actual, Supplier<String> message) {
        if (expected != actual) {
            throw Checks.mismatch(expected, actual, message);
        }
    }

    public static void assertNotEquals(short unexpected, short actual) {
        Checks.notEqual(unexpected, actual, null);
    }

    public static void assertNotEquals(short unexpected, short actual, String message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertNotEquals(short unexpected, short actual, Supplier<String> message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertEquals(short expected, Short actual) {
        Checks.equal(expected, actual, null);
    }

    public static void assertEquals(short expected, Short actual, String message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertEquals(short expected, Short actual, Supplier<String> message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertNotEquals(short unexpected, Short actual) {
        Checks.notEqual(unexpected, actual, null);
    }

    public static void assertNotEquals(short unexpected, Short actual, String message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertNotEquals(short unexpected, Short actual, Supplier<String> message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertEquals(Short expected, short actual) {
        Checks.equal(expected, actual, null);
    }

    public static void assertEquals(Short expected, short actual, String message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertEquals(Short expected, short actual, Supplier<String> message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertNotEquals(Short unexpected, short actual) {
        Checks.notEqual(unexpected, actual, null);
    }

    public static void assertNotEquals(Short unexpected, short actual, String message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertNotEquals(Short unexpected, short actual, Supplier<String> message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertEquals(Short expected, Short actual) {
        Checks.equal(expected, actual, null);
    }

    public static void assertEquals(Short expected, Short actual, String message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertEquals(Short expected, Short actual, Supplier<String> message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertNotEquals(Short unexpected, Short actual) {
        Checks.notEqual(unexpected, actual, null);
    }

    public static void assertNotEquals(Short unexpected, Short actual, String message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertNotEquals(Short unexpected, Short actual, Supplier<String> message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertEquals(int expected, int actual) {
        if (expected != actual) {
            throw Checks.mismatch(expected, actual, null);
        }
    }

    public static void assertEquals(int expected, int actual, String message) {
        if (expected != actual) {
            throw Checks.mismatch(expected, actual, message);
        }
    }

    public static void assertEquals(int expected, int actual, Supplier<String> message) {
        if (expected != actual) {
            throw Checks.mismatch(expected, actual, message);
        }
    }

    public static void assertNotEquals(int unexpected, int actual) {
        Checks.notEqual(unexpected, actual, null);
    }

    public static void assertNotEquals(int unexpected, int actual, String message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertNotEquals(int unexpected, int actual, Supplier<String> message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertEquals(int expected, Integer actual) {
        Checks.equal(expected, actual, null);
    }

    public static void assertEquals(int expected, Integer actual, String message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertEquals(int expected, Integer actual, Supplier<String> message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertNotEquals(int unexpected, Integer actual) {
        Checks.notEqual(unexpected, actual, null);
    }

    public static void assertNotEquals(int unexpected, Integer actual, String message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertNotEquals(int unexpected, Integer actual, Supplier<String> message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertEquals(Integer expected, int actual) {
        Checks.equal(expected, actual, null);
    }

    public static void assertEquals(Integer expected, int actual, String message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertEquals(Integer expected, int actual, Supplier<String> message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertNotEquals(Integer unexpected, int actual) {
        Checks.notEqual(unexpected, actual, null);
    }

    public static void assertNotEquals(Integer unexpected, int actual, String message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertNotEquals(Integer unexpected, int actual, Supplier<String> message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertEquals(Integer expected, Integer actual) {
        Checks.equal(expected, actual, null);
    }

    public static void assertEquals(Integer expected, Integer actual, String message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertEquals(Integer expected, Integer actual, Supplier<String> message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertNotEquals(Integer unexpected, Integer actual) {
        Checks.notEqual(unexpected, actual, null);
    }

    public static void assertNotEquals(Integer unexpected, Integer actual, String message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertNotEquals(Integer unexpected, Integer actual, Supplier<String> message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertEquals(long expected, long actual) {
        if (expected != actual) {
            throw Checks.mismatch(expected, actual, null);
        }
    }

    public static void assertEquals(long expected, long actual, String message) {
        if (expected != actual) {
            throw Checks.mismatch(expected, actual, message);
        }
    }

    public static void assertEquals(long expected, long actual, Supplier<String> message) {
        if (expected != actual) {
            throw Checks.mismatch(expected, actual, message);
        }
    }

    public static void assertNotEquals(long unexpected, long actual) {
        Checks.notEqual(unexpected, actual, null);
    }

    public static void assertNotEquals(long unexpected, long actual, String message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertNotEquals(long unexpected, long actual, Supplier<String> message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertEquals(long expected, Long actual) {
        Checks.equal(expected, actual, null);
    }

    public static void assertEquals(long expected, Long actual, String message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertEquals(long expected, Long actual, Supplier<String> message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertNotEquals(long unexpected, Long actual) {
        Checks.notEqual(unexpected, actual, null);
    }

    public static void assertNotEquals(long unexpected, Long actual, String message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertNotEquals(long unexpected, Long actual, Supplier<String> message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertEquals(Long expected, long actual) {
        Checks.equal(expected, actual, null);
    }

    public static void assertEquals(Long expected, long actual, String message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertEquals(Long expected, long actual, Supplier<String> message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertNotEquals(Long unexpected, long actual) {
        Checks.notEqual(unexpected, actual, null);
    }

    public static void assertNotEquals(Long unexpected, long actual, String message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertNotEquals(Long unexpected, long actual, Supplier<String> message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertEquals(Long expected, Long actual) {
        Checks.equal(expected, actual, null);
    }

    public static void assertEquals(Long expected, Long actual, String message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertEquals(Long expected, Long actual, Supplier<String> message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertNotEquals(Long unexpected, Long actual) {
        Checks.notEqual(unexpected, actual, null);
    }

    public static void assertNotEquals(Long unexpected, Long actual, String message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertNotEquals(Long unexpected, Long actual, Supplier<String> message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertEquals(char expected, char actual) {
        if (expected != actual) {
            throw Checks.mismatch(expected, actual, null);
        }
    }

    public static void assertEquals(char expected, char actual, String message) {
        if (expected != actual) {
            throw Checks.mismatch(expected, actual, message);
        }
    }

    public static void assertEquals(char expected, char actual, Supplier<String> message) {
        if (expected != actual) {
            throw Checks.mismatch(expected, actual, message);
        }
    }

    public static void assertNotEquals(char unexpected, char actual) {
        Checks.notEqual(unexpected, actual, null);
    }

    public static void assertNotEquals(char unexpected, char actual, String message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertNotEquals(char unexpected, char actual, Supplier<String> message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertEquals(char expected, Character actual) {
        Checks.equal(expected, actual, null);
    }

    public static void assertEquals(char expected, Character actual, String message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertEquals(char expected, Character actual, Supplier<String> message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertNotEquals(char unexpected, Character actual) {
        Checks.notEqual(unexpected, actual, null);
    }

    public static void assertNotEquals(char unexpected, Character actual, String message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertNotEquals(char unexpected, Character actual, Supplier<String> message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertEquals(Character expected, char actual) {
        Checks.equal(expected, actual, null);
    }

    public static void assertEquals(Character expected, char actual, String message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertEquals(Character expected, char actual, Supplier<String> message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertNotEquals(Character unexpected, char actual) {
        Checks.notEqual(unexpected, actual, null);
    }

    public static void assertNotEquals(Character unexpected, char actual, String message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertNotEquals(Character unexpected, char actual, Supplier<String> message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertEquals(Character expected, Character actual) {
        Checks.equal(expected, actual, null);
    }

    public static void assertEquals(Character expected, Character actual, String message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertEquals(Character expected, Character actual, Supplier<String> message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertNotEquals(Character unexpected, Character actual) {
        Checks.notEqual(unexpected, actual, null);
    }

    public static void assertNotEquals(Character unexpected, Character actual, String message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertNotEquals(Character unexpected, Character actual, Supplier<String> message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertEquals(float expected, float actual) {
        Checks.equal(expected, actual, null);
    }

    public static void assertEquals(float expected, float actual, String message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertEquals(float expected, float actual, Supplier<String> message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertNotEquals(float unexpected, float actual) {
        Checks.notEqual(unexpected, actual, null);
    }

    public static void assertNotEquals(float unexpected, float actual, String message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertNotEquals(float unexpected, float actual, Supplier<String> message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertEquals(float expected, Float actual) {
        Checks.equal(expected, actual, null);
    }

    public static void assertEquals(float expected, Float actual, String message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertEquals(float expected, Float actual, Supplier<String> message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertNotEquals(float unexpected, Float actual) {
        Checks.notEqual(unexpected, actual, null);
    }

    public static void assertNotEquals(float unexpected, Float actual, String message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertNotEquals(float unexpected, Float actual, Supplier<String> message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertEquals(Float expected, float actual) {
        Checks.equal(expected, actual, null);
    }

    public static void assertEquals(Float expected, float actual, String message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertEquals(Float expected, float actual, Supplier<String> message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertNotEquals(Float unexpected, float actual) {
        Checks.notEqual(unexpected, actual, null);
    }

    public static void assertNotEquals(Float unexpected, float actual, String message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertNotEquals(Float unexpected, float actual, Supplier<String> message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertEquals(Float expected, Float actual) {
        Checks.equal(expected, actual, null);
    }

    public static void assertEquals(Float expected, Float actual, String message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertEquals(Float expected, Float actual, Supplier<String> message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertNotEquals(Float unexpected, Float actual) {
        Checks.notEqual(unexpected, actual, null);
    }

    public static void assertNotEquals(Float unexpected, Float actual, String message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertNotEquals(Float unexpected, Float actual, Supplier<String> message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertEquals(double expected, double actual) {
        Checks.equal(expected, actual, null);
    }

    public static void assertEquals(double expected, double actual, String message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertEquals(double expected, double actual, Supplier<String> message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertNotEquals(double unexpected, double actual) {
        Checks.notEqual(unexpected, actual, null);
    }

    public static void assertNotEquals(double unexpected, double actual, String message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertNotEquals(double unexpected, double actual, Supplier<String> message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertEquals(double expected, Double actual) {
        Checks.equal(expected, actual, null);
    }

    public static void assertEquals(double expected, Double actual, String message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertEquals(double expected, Double actual, Supplier<String> message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertNotEquals(double unexpected, Double actual) {
        Checks.notEqual(unexpected, actual, null);
    }

    public static void assertNotEquals(double unexpected, Double actual, String message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertNotEquals(double unexpected, Double actual, Supplier<String> message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertEquals(Double expected, double actual) {
        Checks.equal(expected, actual, null);
    }

    public static void assertEquals(Double expected, double actual, String message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertEquals(Double expected, double actual, Supplier<String> message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertNotEquals(Double unexpected, double actual) {
        Checks.notEqual(unexpected, actual, null);
    }

    public static void assertNotEquals(Double unexpected, double actual, String message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertNotEquals(Double unexpected, double actual, Supplier<String> message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertEquals(Double expected, Double actual) {
        Checks.equal(expected, actual, null);
    }

    public static void assertEquals(Double expected, Double actual, String message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertEquals(Double expected, Double actual, Supplier<String> message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertNotEquals(Double unexpected, Double actual) {
        Checks.notEqual(unexpected, actual, null);
    }

    public static void assertNotEquals(Double unexpected, Double actual, String message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertNotEquals(Double unexpected, Double actual, Supplier<String> message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertEquals(Object expected, Object actual) {
        Checks.equal(expected, actual, null);
    }

    public static void assertEquals(Object expected, Object actual, String message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertEquals(Object expected, Object actual, Supplier<String> message) {
        Checks.equal(expected, actual, message);
    }

    public static void assertNotEquals(Object unexpected, Object actual) {
        Checks.notEqual(unexpected, actual, null);
    }

    public static void assertNotEquals(Object unexpected, Object actual, String message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertNotEquals(Object unexpected, Object actual, Supplier<String> message) {
        Checks.notEqual(unexpected, actual, message);
    }

    public static void assertEquals(float expected, float actual, float delta) {
        if (!Checks.close(expected, actual, delta)) {
            throw Checks.mismatch(expected, actual, null);
        }
    }

    public static void assertEquals(float expected, float actual, float delta, String message) {
        if (!Checks.close(expected, actual, delta)) {
            throw Checks.mismatch(expected, actual, message);
        }
    }

    public static void assertEquals(float expected, float actual, float delta, Supplier<String> message) {
        if (!Checks.close(expected, actual, delta)) {
            throw Checks.mismatch(expected, actual, message);
        }
    }

    public static void assertNotEquals(float unexpected, float actual, float delta) {
        if (Checks.close(unexpected, actual, delta)) {
            throw Checks.equalValues(actual, null);
        }
    }

    public static void assertNotEquals(float unexpected, float actual, float delta, String message) {
        if (Checks.close(unexpected, actual, delta)) {
            throw Checks.equalValues(actual, message);
        }
    }

    public static void assertNotEquals(float unexpected, float actual, float delta, Supplier<String> message) {
        if (Checks.close(unexpected, actual, delta)) {
            throw Checks.equalValues(actual, message);
        }
    }

    public static void assertArrayEquals(float[] expected, float[] actual, float delta) {
        Sequences.arraysClose(expected, actual, delta, null);
    }

    public static void assertArrayEquals(float[] expected, float[] actual, float delta, String message) {
        Sequences.arraysClose(expected, actual, delta, message);
    }

    public static void assertArrayEquals(float[] expected, float[] actual, float delta, Supplier<String> message) {
        Sequences.arraysClose(expected, actual, delta, message);
    }

    public static void assertEquals(double expected, double actual, double delta) {
        if (!Checks.close(expected, actual, delta)) {
            throw Checks.mismatch(expected, actual, null);
        }
    }

    public static void assertEquals(double expected, double actual, double delta, String message) {
        if (!Checks.close(expected, actual, delta)) {
            throw Checks.mismatch(expected, actual, message);
        }
    }

    public static void assertEquals(double expected, double actual, double delta, Supplier<String> message) {
        if (!Checks.close(expected, actual, delta)) {
            throw Checks.mismatch(expected, actual, message);
        }
    }

    public static void assertNotEquals(double unexpected, double actual, double delta) {
        if (Checks.close(unexpected, actual, delta)) {
            throw Checks.equalValues(actual, null);
        }
    }

    public static void assertNotEquals(double unexpected, double actual, double delta, String message) {
        if (Checks.close(unexpected, actual, delta)) {
            throw Checks.equalValues(actual, message);
        }
    }

    public static void assertNotEquals(double unexpected, double actual, double delta, Supplier<String> message) {
        if (Checks.close(unexpected, actual, delta)) {
            throw Checks.equalValues(actual, message);
        }
    }

    public static void assertArrayEquals(double[] expected, double[] actual, double delta) {
        Sequences.arraysClose(expected, actual, delta, null);
    }

    public static void assertArrayEquals(double[] expected, double[] actual, double delta, String message) {
        Sequences.arraysClose(expected, actual, delta, message);
    }

    public static void assertArrayEquals(double[] expected, double[] actual, double delta, Supplier<String> message) {
        Sequences.arraysClose(expected, actual, delta, message);
    }

    public static void assertArrayEquals(byte[] expected, byte[] actual) {
        if (expected == null || !Arrays.equals(expected, actual)) {
            Sequences.arraysEqual(expected, actual, "", null);
        }
    }

    public static void assertArrayEquals(byte[] expected, byte[] actual, String message) {
        if (expected == null || !Arrays.equals(expected, actual)) {
            Sequences.arraysEqual(expected, actual, "", message);
        }
    }

    public static void assertArrayEquals(byte[] expected, byte[] actual, Supplier<String> message) {
        if (expected == null || !Arrays.equals(expected, actual)) {
            Sequences.arraysEqual(expected, actual, "", message);
        }
    }

    public static void assertArrayEquals(short[] expected, short[] actual) {
        if (expected == null || !Arrays.equals(expected, actual)) {
            Sequences.arraysEqual(expected, actual, "", null);
        }
    }

    public static void assertArrayEquals(short[] expected, short[] actual, String message) {
        if (expected == null || !Arrays.equals(expected, actual)) {
            Sequences.arraysEqual(expected, actual, "", message);
        }
    }

    public static void assertArrayEquals(short[] expected, short[] actual, Supplier<String> message) {
        if (expected == null || !Arrays.equals(expected, actual)) {
            Sequences.arraysEqual(expected, actual, "", message);
        }
    }

    public static void assertArrayEquals(int[] expected, int[] actual) {
        if (expected == null || !Arrays.equals(expected, actual)) {
            Sequences.arraysEqual(expected, actual, "", null);
        }
    }

    public static void assertArrayEquals(int[] expected, int[] actual, String message) {
        if (expected == null || !Arrays.equals(expected, actual)) {
            Sequences.arraysEqual(expected, actual, "", message);
        }
    }

    public static void assertArrayEquals(int[] expected, int[] actual, Supplier<String> message) {
        if (expected == null || !Arrays.equals(expected, actual)) {
            Sequences.arraysEqual(expected, actual, "", message);
        }
    }

    public static void assertArrayEquals(long[] expected, long[] actual) {
        if (expected == null || !Arrays.equals(expected, actual)) {
            Sequences.arraysEqual(expected, actual, "", null);
        }
    }

    public static void assertArrayEquals(long[] expected, long[] actual, String message) {
        if (expected == null || !Arrays.equals(expected, actual)) {
            Sequences.arraysEqual(expected, actual, "", message);
        }
    }

    public static void assertArrayEquals(long[] expected, long[] actual, Supplier<String> message) {
        if (expected == null || !Arrays.equals(expected, actual)) {
            Sequences.arraysEqual(expected, actual, "", message);
        }
    }

    public static void assertArrayEquals(char[] expected, char[] actual) {
        if (expected == null || !Arrays.equals(expected, actual)) {
            Sequences.arraysEqual(expected, actual, "", null);
        }
    }

    public static void assertArrayEquals(char[] expected, char[] actual, String message) {
        if (expected == null || !Arrays.equals(expected, actual)) {
            Sequences.arraysEqual(expected, actual, "", message);
        }
    }

    public static void assertArrayEquals(char[] expected, char[] actual, Supplier<String> message) {
        if (expected == null || !Arrays.equals(expected, actual)) {
            Sequences.arraysEqual(expected, actual, "", message);
        }
    }

    public static void assertArrayEquals(float[] expected, float[] actual) {
        if (expected == null || !Arrays.equals(expected, actual)) {
            Sequences.arraysEqual(expected, actual, "", null);
        }
    }

    public static void assertArrayEquals(float[] expected, float[] actual, String message) {
        if (expected == null || !Arrays.equals(expected, actual)) {
            Sequences.arraysEqual(expected, actual, "", message);
        }
    }

    public static void assertArrayEquals(float[] expected, float[] actual, Supplier<String> message) {
        if (expected == null || !Arrays.equals(expected, actual)) {
            Sequences.arraysEqual(expected, actual, "", message);
        }
    }

    public static void assertArrayEquals(double[] expected, double[] actual) {
        if (expected == null || !Arrays.equals(expected, actual)) {
            Sequences.arraysEqual(expected, actual, "", null);
        }
    }

    public static void assertArrayEquals(double[] expected, double[] actual, String message) {
        if (expected == null || !Arrays.equals(expected, actual)) {
            Sequences.arraysEqual(expected, actual, "", message);
        }
    }

    public static void assertArrayEquals(double[] expected, double[] actual, Supplier<String> message) {
        if (expected == null || !Arrays.equals(expected, actual)) {
            Sequences.arraysEqual(expected, actual, "", message);
        }
    }

    public static void assertArrayEquals(boolean[] expected, boolean[] actual) {
        if (expected == null || !Arrays.equals(expected, actual)) {
            Sequences.arraysEqual(expected, actual, "", null);
        }
    }

    public static void assertArrayEquals(boolean[] expected, boolean[] actual, String message) {
        if (expected == null || !Arrays.equals(expected, actual)) {
            Sequences.arraysEqual(expected, actual, "", message);
        }
    }

    public static void assertArrayEquals(boolean[] expected, boolean[] actual, Supplier<String> message) {
        if (expected == null || !Arrays.equals(expected, actual)) {
            Sequences.arraysEqual(expected, actual, "", message);
        }
    }

    public static void assertArrayEquals(Object[] expected, Object[] actual) {
        Sequences.arraysEqual(expected, actual, "", null);
    }

    public static void assertArrayEquals(Object[] expected, Object[] actual, String message) {
        Sequences.arraysEqual(expected, actual, "", message);
    }

    public static void assertArrayEquals(Object[] expected, Object[] actual, Supplier<String> message) {
        Sequences.arraysEqual(expected, actual, "", message);
    }

    public static void assertIterableEquals(Iterable<?> expected, Iterable<?> actual) {
        Sequences.iterablesEqual(expected, actual, "", null);
    }

    public static void assertIterableEquals(Iterable<?> expected, Iterable<?> actual, String message) {
        Sequences.iterablesEqual(expected, actual, "", message);
    }

    public static void assertIterableEquals(Iterable<?> expected, Iterable<?> actual, Supplier<String> message) {
        Sequences.iterablesEqual(expected, actual, "", message);
    }

    public static void assertLinesMatch(List<String> expected, List<String> actual) {
        Sequences.linesMatch(expected, actual, null);
    }

    public static void assertLinesMatch(List<String> expected, List<String> actual, String message) {
        Sequences.linesMatch(expected, actual, message);
    }

    public static void assertLinesMatch(List<String> expected, List<String> actual, Supplier<String> message) {
        Sequences.linesMatch(expected, actual, message);
    }

    public static void assertLinesMatch(Stream<String> expected, Stream<String> actual) {
        Sequences.linesMatch(expected.toList(), actual.toList(), null);
    }

    public static void assertLinesMatch(Stream<String> expected, Stream<String> actual, String message) {
        Sequences.linesMatch(expected.toList(), actual.toList(), message);
    }

    public static void assertLinesMatch(Stream<String> expected, Stream<String> actual, Supplier<String> message) {
        Sequences.linesMatch(expected.toList(), actual.toList(), message);
    }

    public static void assertSame(Object expected, Object actual) {
        if (expected != actual) {
            throw Checks.mismatch(expected, actual, null);
        }
    }

    public static void assertSame(Object expected, Object actual, String message) {
        if (expected != actual) {
            throw Checks.mismatch(expected, actual, message);
        }
    }

    public static void assertSame(Object expected, Object actual, Supplier<String> message) {
        if (expected != actual) {
            throw Checks.mismatch(expected, actual, message);
        }
    }

    public static void assertNotSame(Object unexpected, Object actual) {
        if (unexpected == actual) {
            throw Checks.failure("expected: not same but was: <" + Checks.show(actual) + ">", null);
        }
    }

    public static void assertNotSame(Object unexpected, Object actual, String message) {
        if (unexpected == actual) {
            throw Checks.failure("expected: not same but was: <" + Checks.show(actual) + ">", message);
        }
    }

    public static void assertNotSame(Object unexpected, Object actual, Supplier<String> message) {
        if (unexpected == actual) {
            throw Checks.failure("expected: not same but was: <" + Checks.show(actual) + ">", message);
        }
    }

    public static <T extends Throwable> T assertThrows(Class<T> type, Executable code) {
        return Checks.thrown(type, false, code, null);
    }

    public static <T extends Throwable> T assertThrows(Class<T> type, Executable code, String message) {
        return Checks.thrown(type, false, code, message);
    }

    public static <T extends Throwable> T assertThrows(Class<T> type, Executable code, Supplier<String> message) {
        return Checks.thrown(type, false, code, message);
    }

    public static <T extends Throwable> T assertThrowsExactly(Class<T> type, Executable code) {
        return Checks.thrown(type, true, code, null);
    }

    public static <T extends Throwable> T assertThrowsExactly(Class<T> type, Executable code, String message) {
        return Checks.thrown(type, true, code, message);
    }

    public static <T extends Throwable> T assertThrowsExactly(
            Class<T> type, Executable code, Supplier<String> message) {
        return Checks.thrown(type, true, code, message);
    }

    public static void assertDoesNotThrow(Executable code) {
        try {
            code.execute();
        } catch (Throwable thrown) {
            throw Checks.unexpected(thrown, null);
        }
    }

    public static void assertDoesNotThrow(Executable code, String message) {
        try {
            code.execute();
        } catch (Throwable thrown) {
            throw Checks.unexpected(thrown, message);
        }
    }

    public static void assertDoesNotThrow(Executable code, Supplier<String> message) {
        try {
            code.execute();
        } catch (Throwable thrown) {
            throw Checks.unexpected(thrown, message);
        }
    }

    public static <T> T assertDoesNotThrow(ThrowingSupplier<T> code) {
        try {
            return code.get();
        } catch (Throwable thrown) {
            throw Checks.unexpected(thrown, null);
        }
    }

    public static <T> T assertDoesNotThrow(ThrowingSupplier<T> code, String message) {
        try {
            return code.get();
        } catch (Throwable thrown) {
            throw Checks.unexpected(thrown, message);
        }
    }

    public static <T> T assertDoesNotThrow(ThrowingSupplier<T> code, Supplier<String> message) {
        try {
            return code.get();
        } catch (Throwable thrown) {
            throw Checks.unexpected(thrown, message);
        }
    }

    public static void assertTimeout(Duration timeout, Executable code) {
        Checks.runWithin(timeout, code, null);
    }

    public static void assertTimeout(Duration timeout, Executable code, String message) {
        Checks.runWithin(timeout, code, message);
    }

    public static void assertTimeout(Duration timeout, Executable code, Supplier<String> message) {
        Checks.runWithin(timeout, code, message);
    }

    public static <T> T assertTimeout(Duration timeout, ThrowingSupplier<T> code) {
        return Checks.getWithin(timeout, code, null);
    }

    public static <T> T assertTimeout(Duration timeout, ThrowingSupplier<T> code, String message) {
        return Checks.getWithin(timeout, code, message);
    }

    public static <T> T assertTimeout(Duration timeout, ThrowingSupplier<T> code, Supplier<String> message) {
        return Checks.getWithin(timeout, code, message);
    }

    public static void assertTimeoutPreemptively(Duration timeout, Executable code) {
        Checks.runWithin(timeout, code, null);
    }

    public static void assertTimeoutPreemptively(Duration timeout, Executable code, String message) {
        Checks.runWithin(timeout, code, message);
    }

    public static void assertTimeoutPreemptively(Duration timeout, Executable code, Supplier<String> message) {
        Checks.runWithin(timeout, code, message);
    }

    public static <T> T assertTimeoutPreemptively(Duration timeout, ThrowingSupplier<T> code) {
        return Checks.getWithin(timeout, code, null);
    }

    public static <T> T assertTimeoutPreemptively(Duration timeout, ThrowingSupplier<T> code, String message) {
        return Checks.getWithin(timeout, code, message);
    }

    public static <T> T assertTimeoutPreemptively(
            Duration timeout, ThrowingSupplier<T> code, Supplier<String> message) {
        return Checks.getWithin(timeout, code, message);
    }

    public static <T> T assertInstanceOf(Class<T> type, Object actual) {
        return Checks.instance(type, actual, null);
    }

    public static <T> T assertInstanceOf(Class<T> type, Object actual, String message) {
        return Checks.instance(type, actual, message);
    }

    public static <T> T assertInstanceOf(Class<T> type, Object actual, Supplier<String> message) {
        return Checks.instance(type, actual, message);
    }

    public static void assertAll(Executable... checks) {
        Checks.all(null, Arrays.asList(checks));
    }

    public static void assertAll(String heading, Executable... checks) {
        Checks.all(heading, Arrays.asList(checks));
    }

    public static void assertAll(Collection<Executable> checks) {
        Checks.all(null, checks);
    }

    public static void assertAll(String heading, Collection<Executable> checks) {
        Checks.all(heading, checks);
    }

    public static void assertAll(Stream<Executable> checks) {
        Checks.all(null, checks.toList());
    }

    public static void assertAll(String heading, Stream<Executable> checks) {
        Checks.all(heading, checks.toList());
    }

    public static <V> V fail() {
        throw new AssertionFailedError();
    }

    public static <V> V fail(String message) {
        throw new AssertionFailedError(message);
    }

    public static <V> V fail(String message, Throwable cause) {
        throw new AssertionFailedError(message, cause);
    }

    public static <V> V fail(Throwable cause) {
        throw new AssertionFailedError(null, cause);
    }

    public static <V> V fail(Supplier<String> message) {
        throw new AssertionFailedError(message == null ? null : message.get());
    }
}
