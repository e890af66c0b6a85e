// JUnit 5's sources of arguments and its conversions.
package fixtures;

import static org.junit.jupiter.api.Assertions.*;

import java.math.BigDecimal;
import java.time.*;
import java.util.*;
import java.util.stream.*;
import org.junit.jupiter.api.*;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.*;

class FiveRows {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void widened(double number) {
        assertTrue(number != 2);
    }

    @ParameterizedTest
    @NullAndEmptySource
    @ValueSource(strings = {" ", "x"})
    void blank(String text) {
        assertTrue(text == null || text.isBlank());
    }

    @ParameterizedTest
    @CsvSource({"a, 1, true", "'b, c', 4, TRUE", ", 0, false", "'', 0x0, true"})
    void csv(String text, long length, boolean present) {
        assertEquals(present, text != null);
        assertEquals(length, present ? text.length() : 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', nullValues = "none",
            textBlock = "# a comment\n2024-02-29 | THURSDAY | 1.50\n2024-03-01 | MONDAY | none\n")
    void
    converted(LocalDate date, DayOfWeek day, BigDecimal price) {
        assertEquals(day, date.getDayOfWeek());
        assertEquals(2, price.scale());
    }

    @ParameterizedTest
    @CsvSource({"x", "''", "7"})
    void notConvertible(int number) {}

    @ParameterizedTest
    @EnumSource(value = Month.class, names = "J.*", mode = EnumSource.Mode.MATCH_ALL)
    void months(Month month) {
        assertEquals(31, month.maxLength());
    }

    @ParameterizedTest
    @MethodSource
    void sums(int[] terms, int sum, TestInfo info) {
        assertEquals(sum, IntStream.of(terms).sum());
    }

    static Stream<Arguments> sums() {
        return Stream.of(Arguments.of(new int[] {1, 2}, 3), Arguments.arguments(Named.of("none", new int[0]), 1));
    }

    @ParameterizedTest
    @MethodSource({"numbers", "fixtures.FiveRows#more"})
    void positive(int number) {
        assertTrue(number > 0);
    }

    static IntStream numbers() {
        return IntStream.range(0, 2);
    }

    static List<Object[]> more() {
        return List.<Object[]>of(new Object[] {5, "unused"});
    }

    @ParameterizedTest
    @ArgumentsSource(Words.class)
    void provided(String word) {
        assertEquals(3, word.length());
    }

    static class Words implements ArgumentsProvider {
        public Stream<Arguments> provideArguments(ExtensionContext context) {
            return Stream.of("one", "three").map(Arguments::of);
        }
    }
}
