package brvm.util;

import java.util.ArrayList;
import java.util.Spliterator;

/** A spliterator that can only advance, and so splits by copying out ever larger batches. */
public abstract class BatchSpliterator<T> implements Spliterator<T> {
    private static final int BATCH_STEP = 1024;
    long estimate;
    private final int characteristics;
    private int batchSize;

    protected BatchSpliterator(long estimate, int characteristics) {
        this.estimate = estimate;
        this.characteristics = (characteristics & SIZED) == 0 ? characteristics : characteristics | SUBSIZED;
    }

    public Spliterator<T> trySplit() {
        if (estimateSize() <= 1) {
            return null;
        }
        batchSize += BATCH_STEP;
        ArrayList<T> batch = new ArrayList<T>();
        boolean more = true;
        while (more && batch.size() < batchSize) {
            more = tryAdvance(batch::add);
        }
        if (batch.isEmpty()) {
            return null;
        }
        if (estimate != Long.MAX_VALUE) {
            estimate -= batch.size();
        }
        return new ArraySpliterator<T>(batch.toArray(), 0, batch.size(), characteristics);
    }

    public long estimateSize() {
        return estimate;
    }

    public int characteristics() {
        return characteristics;
    }
}
