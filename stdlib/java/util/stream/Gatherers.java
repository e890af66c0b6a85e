package java.util.stream;

import brvm.util.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** The usual gatherers: windows, folds and scans. */
public final class Gatherers {
    private Gatherers() {}

    private static final class Window<T> {
        final ArrayList<T> elements = new ArrayList<T>();
        /** Whether it holds an element that no window has shown yet. */
        boolean fresh;

        boolean show(Gatherer.Downstream<? super List<T>> downstream) {
            fresh = false;
            return downstream.push(new ImmutableList<T>(elements.toArray(), true));
        }
    }

    private static <T> Gatherer<T, ?, List<T>> windows(int size, int stride) {
        if (size < 1) {
            throw new IllegalArgumentException("'windowSize' must be greater than zero");
        }
        Gatherer.Integrator<Window<T>, T, List<T>> integrator = (window, e, downstream) -> {
            window.elements.add(e);
            window.fresh = true;
            if (window.elements.size() < size) {
                return true;
            }
            boolean more = window.show(downstream);
            window.elements.subList(0, stride).clear();
            return more;
        };
        return Gatherer.<T, Window<T>, List<T>>ofSequential(() -> new Window<T>(), integrator, (window, downstream) -> {
            if (window.fresh) {
                window.show(downstream);
            }
        });
    }

    public static <T> Gatherer<T, ?, List<T>> windowFixed(int size) {
        return Gatherers.<T>windows(size, size);
    }

    public static <T> Gatherer<T, ?, List<T>> windowSliding(int size) {
        return Gatherers.<T>windows(size, 1);
    }

    private static <T, R> Gatherer<T, ?, R> accumulating(
            Supplier<R> initial, BiFunction<? super R, ? super T, ? extends R> step, boolean showEach) {
        if (initial == null || step == null) {
            throw new NullPointerException();
        }
        Gatherer.Integrator<Object[], T, R> integrator = (cell, e, downstream) -> {
            R next = step.apply((R) cell[0], e);
            cell[0] = next;
            return !showEach || downstream.push(next);
        };
        return Gatherer.<T, Object[], R>ofSequential(
                () -> new Object[] {initial.get()}, integrator, (cell, downstream) -> {
                    if (!showEach) {
                        downstream.push((R) cell[0]);
                    }
                });
    }

    public static <T, R> Gatherer<T, ?, R> fold(
            Supplier<R> initial, BiFunction<? super R, ? super T, ? extends R> folder) {
        return Gatherers.<T, R>accumulating(initial, folder, false);
    }

    public static <T, R> Gatherer<T, ?, R> scan(
            Supplier<R> initial, BiFunction<? super R, ? super T, ? extends R> scanner) {
        return Gatherers.<T, R>accumulating(initial, scanner, true);
    }
}
