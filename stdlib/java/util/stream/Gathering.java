package java.util.stream;

import java.util.LinkedList;

/** The stage that runs a gatherer. What it pushes for one element waits in a queue until it is pulled. */
final class Gathering<T, A, R> implements Flow {
    private final ObjectPipe<? extends T> before;
    private final Gatherer<T, A, R> gatherer;
    private final LinkedList<R> results = new LinkedList<R>();
    private final Gatherer.Downstream<R> downstream = result -> results.add(result);
    private Gatherer.Integrator<A, T, R> integrator;
    private A state;
    private boolean finished;

    private Gathering(ObjectPipe<? extends T> before, Gatherer<T, A, R> gatherer) {
        this.before = before;
        this.gatherer = gatherer;
    }

    static Flow of(ObjectPipe<?> before, Gatherer<?, ?, ?> gatherer) {
        return new Gathering<Object, Object, Object>(before, (Gatherer<Object, Object, Object>) gatherer);
    }

    public boolean advance() {
        if (integrator == null) {
            state = gatherer.initializer().get();
            integrator = gatherer.integrator();
        }
        while (results.isEmpty()) {
            if (finished) {
                return before.source.stop();
            }
            if (!before.flow.advance() || !integrator.integrate(state, before.current(), downstream)) {
                finished = true;
                gatherer.finisher().accept(state, downstream);
            }
        }
        before.source.object = results.removeFirst();
        return true;
    }

    static <T, A, R, RR> Gatherer<T, ?, RR> compose(Gatherer<T, A, R> first, Gatherer<R, Object, RR> second) {
        class Both {
            final A firstState = first.initializer().get();
            final Object secondState = second.initializer().get();
            boolean open = true;

            Gatherer.Downstream<R> into(Gatherer.Downstream<? super RR> downstream) {
                return middle -> open = open && second.integrator().integrate(secondState, middle, downstream);
            }
        }

        return Gatherer.<T, Both, RR>ofSequential(()
                                                          -> new Both(),
                (both, e, downstream)
                        -> first.integrator().integrate(both.firstState, e, both.into(downstream)) && both.open,
                (both, downstream) -> {
                    first.finisher().accept(both.firstState, both.into(downstream));
                    second.finisher().accept(both.secondState, downstream);
                });
    }
}
