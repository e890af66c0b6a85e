package java.util.stream;

import brvm.util.BatchSpliterator;
import java.util.Comparator;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Consumer;

/** The elements of a stage as a spliterator. Only a parallel one is split by reading ahead. */
final class PipeSpliterator<T> extends BatchSpliterator<T> {
    private final Pipe<T, ?> pipe;
    /** Negative if the size is not known; taken when first needed, so that the source binds late. */
    private long remaining;
    private boolean bound;
    private boolean ended;

    PipeSpliterator(Pipe<T, ?> pipe) {
        super(Long.MAX_VALUE, pipe.isFirst ? pipe.source.traits() : pipe.traits);
        this.pipe = pipe;
    }

    public long estimateSize() {
        if (!bound) {
            bound = true;
            remaining = pipe.size();
        }
        return ended ? 0 : remaining < 0 ? Long.MAX_VALUE : remaining;
    }

    public boolean tryAdvance(Consumer<? super T> action) {
        Objects.requireNonNull(action);
        if (!bound) {
            estimateSize();
        }
        ended = ended || !pipe.flow.advance();
        if (ended) {
            return false;
        }
        if (remaining > 0) {
            remaining--;
        }
        action.accept(pipe.current());
        return true;
    }

    public Spliterator<T> trySplit() {
        Source half = pipe.isFirst ? pipe.source.splitOff() : null;
        if (half == null) {
            return pipe.isParallel() ? super.trySplit() : null;
        }
        bound = false;
        return new PipeSpliterator<T>(pipe.over(half));
    }

    public Comparator<? super T> getComparator() {
        if (!hasCharacteristics(SORTED)) {
            throw new IllegalStateException();
        }
        return null;
    }
}
