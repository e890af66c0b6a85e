package java.util.concurrent;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Objects;

/** A unit of time. Conversions truncate, and saturate where they would overflow. */
public enum TimeUnit {
    NANOSECONDS(1L),
    MICROSECONDS(1_000L),
    MILLISECONDS(1_000_000L),
    SECONDS(1_000_000_000L),
    MINUTES(60_000_000_000L),
    HOURS(3_600_000_000_000L),
    DAYS(86_400_000_000_000L);
    private final long nanos;
    TimeUnit(long nanos) {
        this.nanos = nanos;
    }

    public long convert(long duration, TimeUnit unit) {
        if (unit.nanos <= nanos) {
            return duration / (nanos / unit.nanos);
        }
        long ratio = unit.nanos / nanos;
        long most = Long.MAX_VALUE / ratio;
        return duration > most ? Long.MAX_VALUE : duration < -most ? Long.MIN_VALUE : duration * ratio;
    }

    public long convert(Duration duration) {
        long seconds = duration.getSeconds();
        long rest = duration.getNano();
        if (seconds < 0 && rest > 0) {
            seconds++;
            rest -= SECONDS.nanos;
        }
        long whole = convert(seconds, SECONDS);
        long sum = whole + convert(rest, NANOSECONDS);
        return whole > 0 && sum < 0 ? Long.MAX_VALUE : whole < 0 && sum > 0 ? Long.MIN_VALUE : sum;
    }

    public long toNanos(long duration) {
        return NANOSECONDS.convert(duration, this);
    }

    public long toMicros(long duration) {
        return MICROSECONDS.convert(duration, this);
    }

    public long toMillis(long duration) {
        return MILLISECONDS.convert(duration, this);
    }

    public long toSeconds(long duration) {
        return SECONDS.convert(duration, this);
    }

    public long toMinutes(long duration) {
        return MINUTES.convert(duration, this);
    }

    public long toHours(long duration) {
        return HOURS.convert(duration, this);
    }

    public long toDays(long duration) {
        return DAYS.convert(duration, this);
    }

    public void sleep(long timeout) throws InterruptedException {
        if (timeout > 0) {
            Thread.sleep(Math.max(toMillis(timeout), 1));
        }
    }

    public ChronoUnit toChronoUnit() {
        return ChronoUnit.valueOf(nanos < SECONDS.nanos ? name().replace("ECONDS", "") : name());
    }

    public static TimeUnit of(ChronoUnit chronoUnit) {
        for (TimeUnit unit : values()) {
            if (unit.toChronoUnit() == Objects.requireNonNull(chronoUnit, "chronoUnit")) {
                return unit;
            }
        }
        throw new IllegalArgumentException("No TimeUnit equivalent for " + chronoUnit);
    }
}
