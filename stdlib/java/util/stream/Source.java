package java.util.stream;

import java.util.Spliterator;

/**
 * The first stage of a stream, and the state that all its stages share. The current element is in one of its fields,
 * where each stage replaces it; so nothing is boxed, and a stage that ignores the element serves every kind of stream.
 */
abstract class Source implements Flow {
    Object object;
    /** An {@code int} or a {@code long}. */
    long whole;
    double real;
    boolean parallel;
    Runnable closer;
    /** Closes the inner streams that {@code flatMap} is reading, for when no more elements are wanted. */
    Runnable abandon;

    /** The characteristics that a spliterator of the elements would have. */
    int traits() {
        return Spliterator.ORDERED;
    }

    /** Asked only before the first element, and only if the traits include {@code SIZED}. */
    long size() {
        return -1;
    }

    /** The elements as a spliterator that is not a stream's own, if there is one. */
    Spliterator<?> original() {
        return null;
    }

    /** Gives up the first half of the elements, if that is cheap. */
    Source splitOff() {
        return null;
    }

    final void take(Source other) {
        object = other.object;
        whole = other.whole;
        real = other.real;
    }

    /** Tells that the flow has ended early, and gives what {@code advance} then returns. */
    final boolean stop() {
        if (abandon != null) {
            abandon.run();
        }
        return false;
    }

    /** Runs both, even if the first fails. */
    static Runnable both(Runnable first, Runnable second) {
        if (first == null || second == null) {
            return first == null ? second : first;
        }
        return () -> {
            try {
                first.run();
            } catch (Throwable failure) {
                try {
                    second.run();
                } catch (Throwable later) {
                    if (later != failure) {
                        failure.addSuppressed(later);
                    }
                }
                throw failure;
            }
            second.run();
        };
    }
}
