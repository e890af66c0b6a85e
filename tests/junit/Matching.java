// Hamcrest. Each check is a case, and about half of them fail.
package fixtures;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import java.math.BigDecimal;
import java.util.*;
import java.util.stream.*;
import org.junit.jupiter.api.*;
import org.junit.jupiter.api.function.Executable;

class Matching {
    final List<Integer> numbers = List.of(3, 1, 2);

    static org.hamcrest.Matcher<Integer> even() {
        return new org.hamcrest.TypeSafeMatcher<Integer>() {
            protected boolean matchesSafely(Integer number) {
                return number % 2 == 0;
            }
            public void describeTo(org.hamcrest.Description description) {
                description.appendText("even");
            }
        };
    }

    static String complaint(Executable check) {
        return Assertions.assertThrows(AssertionError.class, check).getMessage();
    }

    @TestFactory
    Stream<DynamicTest> each() {
        List<Executable> checks = new ArrayList<>();
        checks.add(() -> assertThat(5, is(allOf(greaterThan(4), lessThanOrEqualTo(5), not(equalTo(6))))));
        checks.add(() -> assertThat(5, anyOf(even(), nullValue())));
        checks.add(() -> assertThat(1.05, closeTo(1, 0.1)));
        checks.add(() -> assertThat("text", both(startsWith("te")).and(endsWith("s"))));
        checks.add(()
                           -> assertThat("Text",
                                   allOf(equalToIgnoringCase("tEXT"), matchesPattern("T.*"), not(emptyString()))));
        checks.add(() -> assertThat(numbers, contains(3, 1, 2)));
        checks.add(() -> assertThat(numbers, contains(1, 2, 3)));
        checks.add(() -> assertThat(numbers, containsInAnyOrder(1, 2, 3)));
        checks.add(() -> assertThat(numbers, containsInAnyOrder(1, 2)));
        checks.add(() -> assertThat(numbers, hasItems(1, 3)));
        checks.add(() -> assertThat(numbers, hasItem(even())));
        checks.add(() -> assertThat(numbers, everyItem(greaterThan(1))));
        checks.add(() -> assertThat(numbers, hasSize(3)));
        checks.add(() -> assertThat(numbers, is(empty())));
        checks.add(() -> assertThat(new String[] {"a", "b"}, arrayContaining("a", "b")));
        checks.add(() -> assertThat(new int[] {1}, equalTo(new int[] {1})));
        checks.add(() -> assertThat(Map.of("a", 1), hasEntry("a", 1)));
        checks.add(() -> assertThat(Map.of("a", 1), hasKey("b")));
        checks.add(() -> assertThat(new Exception("why"), hasProperty("message", is("why"))));
        checks.add(() -> assertThat(BigDecimal.ONE, instanceOf(Long.class)));
        checks.add(()
                           -> assertThat(complaint(() -> assertThat("a", is("b"))),
                                   is("\nExpected: is \"b\"\n     but: was \"a\"")));
        checks.add(()
                           -> assertThat(complaint(() -> assertThat(numbers, hasSize(1))),
                                   endsWith("but: collection size was <3>")));
        return checks.stream().map(check -> DynamicTest.dynamicTest("check", check));
    }
}
