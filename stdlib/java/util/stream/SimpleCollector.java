package java.util.stream;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;

/** A collector made of its functions. */
final class SimpleCollector<T, A, R> implements Collector<T, A, R> {
    private final Supplier<A> supplier;
    private final BiConsumer<A, T> accumulator;
    private final BinaryOperator<A> combiner;
    /** Null where the container is the result. */
    private final Function<A, R> finisher;
    private Characteristics[] declared;

    SimpleCollector(
            Supplier<A> supplier, BiConsumer<A, T> accumulator, BinaryOperator<A> combiner, Function<A, R> finisher) {
        if (supplier == null || accumulator == null || combiner == null) {
            throw new NullPointerException();
        }
        this.supplier = supplier;
        this.accumulator = accumulator;
        this.combiner = combiner;
        this.finisher = finisher;
    }

    SimpleCollector<T, A, R> with(Characteristics... characteristics) {
        declared = characteristics.clone();
        return this;
    }

    static boolean finishesAsIs(Collector<?, ?, ?> collector) { if (collector instanceof SimpleCollector<?, ?, ?> simple && (simple.finisher == null || simple.declared == null)) {
            return simple.finisher == null;
        }
        return collector.characteristics().contains(Characteristics.IDENTITY_FINISH);
    }

    static <A, R> R finish(Collector<?, A, R> collector, A container) {
        return finishesAsIs(collector) ? (R) container : collector.finisher().apply(container);
    }

    public Supplier<A> supplier() {
        return supplier;
    }

    public BiConsumer<A, T> accumulator() {
        return accumulator;
    }

    public BinaryOperator<A> combiner() {
        return combiner;
    }

    public Function<A, R> finisher() {
        if (finisher != null) {
            return finisher;
        }
        return container -> (R) container;
    }

    public Set<Characteristics> characteristics() {
        Set<Characteristics> all = new TreeSet<Characteristics>();
        if (declared != null) {
            Collections.addAll(all, declared);
        }
        if (finisher == null) {
            all.add(Characteristics.IDENTITY_FINISH);
        }
        return Collections.unmodifiableSet(all);
    }
}
