package java.time.temporal;

import java.time.Duration;

/** A unit of time. */
public interface TemporalUnit {
    Duration getDuration();
    boolean isDurationEstimated();
    boolean isDateBased();
    boolean isTimeBased();
    <R extends Temporal> R addTo(R temporal, long amount);
    long between(Temporal start, Temporal end);
    String toString();

    default boolean isSupportedBy(Temporal temporal) {
        try {
            addTo(temporal, 0);
            return true;
        } catch (UnsupportedTemporalTypeException lacking) {
            return false;
        }
    }
}
