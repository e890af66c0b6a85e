// JUnit 5: life cycle, nesting, inheritance, disabled and dynamic tests, timeouts and the assertions.
package fixtures;

import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assumptions.*;

import java.time.Duration;
import java.util.*;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.*;
import org.junit.jupiter.api.condition.*;

class Five extends FiveBase implements FiveContract {
    static boolean prepared;

    @BeforeAll
    static void prepare() {
        prepared = true;
    }

    @BeforeEach
    void own(TestInfo info) {
        steps.add(info.getDisplayName());
    }

    @AfterEach
    void check(TestInfo info) {
        assertNotEquals("afterFails()", info.getDisplayName());
    }

    @Test
    @DisplayName("shown")
    void order() {
        assertTrue(prepared);
        assertEquals(List.of("base", "shown"), steps);
    }

    @Test
    void afterFails() {}

    @Test
    @Disabled("not yet")
    void disabled() {
        fail();
    }

    @Test
    void assumed() {
        assumeFalse(true);
        fail();
    }

    @Override
    void overriddenWithoutMark() {
        fail();
    }

    @Test
    private void hidden() {
        fail();
    }

    @Test
    void all() {
        assertAll(() -> assertNull(null), () -> assertEquals(1, 2));
    }

    @Test
    void boxes() {
        assertEquals(1, Integer.valueOf(1));
        assertEquals(1L, 1);
        assertEquals('a', 97);
        assertNotEquals((Object) 1, 1L);
    }

    @Test
    void zeros() {
        assertEquals(0.0, -0.0);
    }

    @Test
    void deltas() {
        assertEquals(0.0, -0.0, 0);
        assertArrayEquals(new double[] {Double.NaN}, new double[] {Double.NaN}, 1);
    }

    @Test
    void sequences() {
        assertIterableEquals(List.of(List.of(1)), Set.of(Set.of(1)));
        assertLinesMatch(List.of("a+", ">> skip >>", "z"), List.of("aa", "b", "c", "z"));
    }

    @Test
    void exactly() {
        assertThrowsExactly(RuntimeException.class, () -> Integer.parseInt(""));
    }

    @Test
    void throwing() {
        assertInstanceOf(
                NumberFormatException.class, assertThrows(IllegalArgumentException.class, () -> Integer.parseInt("")));
    }

    @Test
    void notThrowing() {
        assertEquals(1, assertDoesNotThrow(() -> 1));
        assertThrows(Exception.class, () -> {});
    }

    @Test
    void inTime() {
        assertEquals("done", assertTimeoutPreemptively(Duration.ofMinutes(1), () -> "done"));
    }

    @Test
    void late() {
        assertTimeout(Duration.ofMillis(10), () -> Thread.sleep(50));
    }

    @Test
    @Timeout(value = 20, unit = TimeUnit.MILLISECONDS)
    void sleepsTooLong() throws Exception {
        Thread.sleep(200);
    }

    @RepeatedTest(3)
    void repeated(RepetitionInfo info) {
        assertNotEquals(2, info.getCurrentRepetition());
    }

    @TestFactory
    Stream<DynamicTest> dynamic() {
        return Stream.of(1, -1).map(n -> DynamicTest.dynamicTest("n", () -> assertTrue(n > 0)));
    }

    @Test
    void unknownParameter(String text) {}

    @Test
    @DisabledIfSystemProperty(named = "java.version", matches = ".*")
    void conditional() {
        fail();
    }

    @Nested
    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    @TestMethodOrder(MethodOrderer.OrderAnnotation.class)
    class Ordered {
        int count;

        @Test
        @Order(2)
        void second() {
            assertEquals(2, ++count);
        }

        @Test
        @Order(1)
        void first() {
            assertEquals(1, ++count);
        }
    }

    @Nested
    class Inner {
        @BeforeEach
        void inner() {
            steps.add("inner");
        }

        @Test
        void order() {
            assertEquals(List.of("base", "order()", "inner"), steps);
        }

        @Nested
        class Innermost {
            @Test
            void fails() {
                assertEquals(2, steps.size());
            }
        }
    }

    @Nested
    @Disabled
    class Off {
        @Test
        void never() {
            fail();
        }
    }

    @Nested
    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    class Shared {
        int prepared;

        @BeforeAll
        void once() {
            prepared++;
        }

        @Test
        void seesIt() {
            assertEquals(1, prepared);
        }
    }
}

abstract class FiveBase {
    final List<String> steps = new ArrayList<>();

    @BeforeEach
    void base() {
        steps.add("base");
    }

    @Test
    void inherited() {
        assertEquals(2, steps.size());
    }

    @Test
    void overriddenWithoutMark() {}
}

interface FiveContract {
    @Test
    default void fromInterface() {
        assertInstanceOf(Five.class, this);
    }
}
