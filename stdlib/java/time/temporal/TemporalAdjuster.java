package java.time.temporal;

/** Changes a date or a time. */
@FunctionalInterface
public interface TemporalAdjuster {
    Temporal adjustInto(Temporal temporal);
}
