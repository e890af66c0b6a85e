package java.util.stream;

import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;

/** An intermediate operation that turns elements {@code T} into any number of {@code R}, with a state {@code A}. */
public interface Gatherer<T, A, R> {
    default Supplier<A> initializer() {
        return Gatherer.<A>defaultInitializer();
    }

    Integrator<A, T, R> integrator();

    default BinaryOperator<A> combiner() {
        return Gatherer.<A>defaultCombiner();
    }

    default BiConsumer<A, Downstream<? super R>> finisher() {
        return Gatherer.<A, R>defaultFinisher();
    }

    default<RR> Gatherer<T, ?, RR> andThen(Gatherer<? super R, ?, ? extends RR> next) {
        return Gathering.<T, A, R, RR>compose(this, (Gatherer<R, Object, RR>) Objects.requireNonNull(next));
    }

    static <A> Supplier<A> defaultInitializer() {
        return () -> null;
    }

    static <A> BinaryOperator<A> defaultCombiner() {
        return (a, b) -> {
            throw new UnsupportedOperationException("This combiner cannot be used!");
        };
    }

    static <A, R> BiConsumer<A, Downstream<? super R>> defaultFinisher() {
        return (state, downstream) -> {};
    }

    static <T, R> Gatherer<T, Void, R> ofSequential(Integrator<Void, T, R> integrator) {
        return Gatherer.<T, Void, R>ofSequential(Gatherer.<Void>defaultInitializer(), integrator);
    }

    static <T, R> Gatherer<T, Void, R> ofSequential(
            Integrator<Void, T, R> integrator, BiConsumer<Void, Downstream<? super R>> finisher) {
        return Gatherer.<T, Void, R>ofSequential(Gatherer.<Void>defaultInitializer(), integrator, finisher);
    }

    static <T, A, R> Gatherer<T, A, R> ofSequential(Supplier<A> initializer, Integrator<A, T, R> integrator) {
        return Gatherer.<T, A, R>ofSequential(initializer, integrator, Gatherer.<A, R>defaultFinisher());
    }

    static <T, A, R> Gatherer<T, A, R> ofSequential(
            Supplier<A> initializer, Integrator<A, T, R> integrator, BiConsumer<A, Downstream<? super R>> finisher) {
        return Gatherer.<T, A, R>of(initializer, integrator, Gatherer.<A>defaultCombiner(), finisher);
    }

    static <T, R> Gatherer<T, Void, R> of(Integrator<Void, T, R> integrator) {
        return Gatherer.<T, R>of(integrator, Gatherer.<Void, R>defaultFinisher());
    }

    static <T, R> Gatherer<T, Void, R> of(
            Integrator<Void, T, R> integrator, BiConsumer<Void, Downstream<? super R>> finisher) {
        return Gatherer.<T, Void, R>of(Gatherer.<Void>defaultInitializer(), integrator, (a, b) -> null, finisher);
    }

    static <T, A, R> Gatherer<T, A, R> of(Supplier<A> initializer, Integrator<A, T, R> integrator,
            BinaryOperator<A> combiner, BiConsumer<A, Downstream<? super R>> finisher) {
        if (initializer == null || integrator == null || combiner == null || finisher == null) {
            throw new NullPointerException();
        }
        return new Gatherer<T, A, R>() {
            public Supplier<A> initializer() {
                return initializer;
            }
            public Integrator<A, T, R> integrator() {
                return integrator;
            }
            public BinaryOperator<A> combiner() {
                return combiner;
            }
            public BiConsumer<A, Downstream<? super R>> finisher() {
                return finisher;
            }
        };
    }

    @FunctionalInterface
    interface Downstream<T> {
        boolean push(T element);

        default boolean isRejecting() {
            return false;
        }
    }
    @FunctionalInterface
    interface Integrator<A, T, R> {
        boolean integrate(A state, T element, Downstream<? super R> downstream);

        static <A, T, R> Integrator<A, T, R> of(Integrator<A, T, R> integrator) {
            return integrator;
        }

        static <A, T, R> Greedy<A, T, R> ofGreedy(Greedy<A, T, R> greedy) {
            return greedy;
        }

        @FunctionalInterface
        interface Greedy<A, T, R> extends Integrator<A, T, R> {}
    }
}
