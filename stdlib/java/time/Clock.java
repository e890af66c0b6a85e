package java.time;

import java.io.Serializable;
import java.util.Objects;

/** Tells the time in a zone. */
public abstract class Clock {
    protected Clock() {}

    public static Clock systemUTC() {
        return system(ZoneOffset.UTC);
    }

    public static Clock systemDefaultZone() {
        return system(ZoneId.systemDefault());
    }

    public static Clock system(ZoneId zone) {
        return new Standard(null, Duration.ZERO, zone);
    }

    public static Clock fixed(Instant instant, ZoneId zone) {
        return new Standard(Objects.requireNonNull(instant, "fixedInstant"), Duration.ZERO, zone);
    }

    public static Clock offset(Clock base, Duration offset) {
        return new Standard(base, offset, base.getZone());
    }

    public abstract ZoneId getZone();
    public abstract Clock withZone(ZoneId zone);
    public abstract Instant instant();

    public long millis() {
        return instant().toEpochMilli();
    }

    private static final class Standard extends Clock implements Serializable {
        /** An instant, another clock, or null for the system's. */
        private final Object source;
        private final Duration offset;
        private final ZoneId zone;

        Standard(Object source, Duration offset, ZoneId zone) {
            this.source = source;
            this.offset = offset;
            this.zone = Objects.requireNonNull(zone, "zone");
        }

        public ZoneId getZone() {
            return zone;
        }

        public Clock withZone(ZoneId zone) {
            return new Standard(source, offset, zone);
        }

        public Instant instant() {
            return source instanceof Clock base ? base.instant().plus(offset)
                    : source == null            ? Instant.now()
                                                : (Instant) source;
        }

        public boolean equals(Object other) {
            return other instanceof Standard clock && Objects.equals(source, clock.source)
                    && offset.equals(clock.offset) && zone.equals(clock.zone);
        }

        public int hashCode() {
            return Objects.hash(source, offset, zone);
        }

        public String toString() {
            return source == null             ? "SystemClock[" + zone + "]"
                    : source instanceof Clock ? "OffsetClock[" + source + "," + offset + "]"
                                              : "FixedClock[" + source + "," + zone + "]";
        }
    }
}
