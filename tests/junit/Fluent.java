// AssertJ. Each check is a case, and about half of them fail.
package fixtures;

import static org.assertj.core.api.Assertions.*;

import java.math.BigDecimal;
import java.util.*;
import java.util.stream.*;
import org.junit.jupiter.api.*;
import org.junit.jupiter.api.function.Executable;

class Fluent {
    public static class Pet {
        final String name;
        final int age;

        Pet(String name, int age) {
            this.name = name;
            this.age = age;
        }

        public String getName() {
            return name;
        }
    }

    final List<Integer> numbers = List.of(3, 1, 2, 1);
    final List<Pet> pets = List.of(new Pet("Rex", 3), new Pet("Tom", 5));

    @TestFactory
    Stream<DynamicTest> each() {
        List<Executable> checks = new ArrayList<>();
        checks.add(() -> assertThat(5).isEqualTo(5).isPositive().isBetween(5, 6).isIn(1, 5).isNotEqualTo(4));
        checks.add(() -> assertThat(5L).isEqualTo(5).isGreaterThan(4));
        checks.add(() -> assertThat(5).isStrictlyBetween(5, 6));
        checks.add(() -> assertThat(0.1 + 0.2).isEqualTo(0.3));
        checks.add(() -> assertThat(8.1).isCloseTo(8, within(0.1)).isCloseTo(8.0, withinPercentage(2)));
        checks.add(() -> assertThat(8.5).isCloseTo(8, byLessThan(0.5)));
        checks.add(() -> assertThat(new BigDecimal("1.0")).isEqualByComparingTo("1.00"));
        checks.add(() -> assertThat(new BigDecimal("1.0")).isEqualTo("1.00"));
        checks.add(() -> assertThat(true).isTrue());
        checks.add(() -> assertThat((Boolean) null).isFalse());
        checks.add(()
                           -> assertThat("Hello World")
                                   .startsWith("He")
                                   .contains("lo", "Wo")
                                   .hasSize(11)
                                   .matches("H.*d")
                                   .isNotBlank());
        checks.add(() -> assertThat("Hello").doesNotContain("x", "ell"));
        checks.add(() -> assertThat((String) null).isEmpty());
        checks.add(
                ()
                        -> assertThat(numbers).contains(1, 3).containsOnly(1, 2, 3).containsSubsequence(3, 2).endsWith(
                                2, 1));
        checks.add(() -> assertThat(numbers).containsExactly(1, 1, 2, 3));
        checks.add(() -> assertThat(numbers).containsExactlyInAnyOrder(1, 1, 2, 3));
        checks.add(() -> assertThat(numbers).containsExactlyInAnyOrder(1, 2, 3));
        checks.add(() -> assertThat(numbers).doesNotHaveDuplicates());
        checks.add(() -> assertThat(numbers).containsSequence(3, 2));
        checks.add(
                () -> assertThat(numbers).filteredOn(n -> n > 1).allMatch(n -> n < 4).hasSize(2).first().isEqualTo(3));
        checks.add(() -> assertThat(new TreeSet<>(numbers)).anySatisfy(n -> assertThat(n).isGreaterThan(3)));
        checks.add(() -> assertThat(numbers.stream().sorted()).isSorted());
        checks.add(() -> assertThat(pets).extracting(Pet::getName).containsExactly("Rex", "Tom"));
        checks.add(() -> assertThat(pets).extracting("name", "age").contains(tuple("Tom", 5)));
        checks.add(() -> assertThat(pets.get(0)).isEqualTo(new Pet("Rex", 3)));
        checks.add(() -> assertThat(pets.get(0)).usingRecursiveComparison().isEqualTo(new Pet("Rex", 3)));
        checks.add(
                () -> assertThat(pets.get(0)).usingRecursiveComparison().ignoringFields("name").isEqualTo(pets.get(1)));
        checks.add(() -> assertThat(new int[] {1, 2}).containsExactly(1, 2).isEqualTo(new int[] {1, 2}).isSorted());
        checks.add(() -> assertThat(new long[] {1, 2}).contains(3));
        checks.add(() -> assertThat(new String[] {"a", null}).doesNotContainNull());
        checks.add(()
                           -> assertThat(Map.of("a", 1))
                                   .containsEntry("a", 1)
                                   .containsOnly(entry("a", 1))
                                   .doesNotContainKey("b"));
        checks.add(() -> assertThat(Map.of("a", 1)).containsKeys("a", "b"));
        checks.add(() -> assertThat(Optional.of("x")).isPresent().contains("x"));
        checks.add(() -> assertThat(Optional.empty()).isPresent());
        checks.add(()
                           -> assertThatThrownBy(() -> Integer.parseInt("x"))
                                   .isInstanceOf(RuntimeException.class)
                                   .hasMessageContaining("x")
                                   .hasNoCause());
        checks.add(() -> assertThatThrownBy(() -> {}));
        checks.add(() -> assertThatCode(() -> Integer.parseInt("x")).doesNotThrowAnyException());
        checks.add(()
                           -> assertThatIllegalArgumentException()
                                   .isThrownBy(() -> Integer.parseInt("x"))
                                   .withMessageStartingWith("For"));
        checks.add(
                () -> assertThatExceptionOfType(IllegalStateException.class).isThrownBy(() -> Integer.parseInt("x")));
        checks.add(()
                           -> assertThatThrownBy(() -> assertThat(1).as("the %s", "count").isZero())
                                   .hasMessageContaining("[the count]"));
        checks.add(() -> assertThat(OptionalInt.of(1)).isEqualTo(OptionalInt.of(1)).hasValue(1));
        checks.add(() -> assertThat(OptionalDouble.empty()).hasValue(0));
        checks.add(() -> assertThat(Number.class).isAssignableFrom(Long.class).isNotFinal());
        checks.add(() -> assertThatExceptionOfType(ArithmeticException.class).as("why").isThrownBy(() -> {}));
        return checks.stream().map(check -> DynamicTest.dynamicTest("check", check));
    }
}
