package java.time.zone;

import brvm.time.Days;
import brvm.time.Zones;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The offsets of a zone over time. */
public final class ZoneRules implements Serializable {
    // One of the two is null.
    private final String region;
    private final ZoneOffset fixed;

    private ZoneRules(String region, ZoneOffset fixed) {
        this.region = region;
        this.fixed = fixed;
    }

    public static ZoneRules of(ZoneOffset offset) {
        return new ZoneRules(null, Objects.requireNonNull(offset, "offset"));
    }

    /** Not in the JDK: it is public only for {@code ZoneId}. */
    public static ZoneRules ofRegion(String region) {
        return region.startsWith("Etc/") ? of(ZoneOffset.ofTotalSeconds(Zones.offsets(region, 0)[0]))
                                         : new ZoneRules(region, null);
    }

    public boolean isFixedOffset() {
        return fixed != null;
    }

    private ZoneOffset at(long second) {
        return fixed != null ? fixed : ZoneOffset.ofTotalSeconds(Zones.offsets(region, second)[0]);
    }

    public ZoneOffset getOffset(Instant instant) {
        return fixed != null ? fixed : at(instant.getEpochSecond());
    }

    /** In a gap or an overlap, the offset before it. */
    public ZoneOffset getOffset(LocalDateTime local) {
        List<ZoneOffset> valid = getValidOffsets(local);
        return valid.isEmpty() ? at(local.toEpochSecond(ZoneOffset.UTC) - Days.SECONDS) : valid.get(0);
    }

    public List<ZoneOffset> getValidOffsets(LocalDateTime local) {
        if (fixed != null) {
            return List.of(fixed);
        }
        ZoneOffset before = at(local.toEpochSecond(ZoneOffset.UTC) - Days.SECONDS);
        ZoneOffset after = at(local.toEpochSecond(ZoneOffset.UTC) + Days.SECONDS);
        if (before.equals(after)) {
            return List.of(before);
        }
        return Stream.of(before, after).filter(offset -> at(local.toEpochSecond(offset)).equals(offset)).toList();
    }

    public boolean isValidOffset(LocalDateTime local, ZoneOffset offset) {
        return getValidOffsets(local).contains(offset);
    }

    public ZoneOffset getStandardOffset(Instant instant) {
        return fixed != null ? fixed : ZoneOffset.ofTotalSeconds(Zones.offsets(region, instant.getEpochSecond())[1]);
    }

    public Duration getDaylightSavings(Instant instant) {
        return Duration.ofSeconds(getOffset(instant).getTotalSeconds() - getStandardOffset(instant).getTotalSeconds());
    }

    public boolean isDaylightSavings(Instant instant) {
        return !getDaylightSavings(instant).isZero();
    }

    public boolean equals(Object other) {
        return other instanceof ZoneRules rules && Objects.equals(region, rules.region)
                && Objects.equals(fixed, rules.fixed);
    }

    public int hashCode() {
        return Objects.hash(region, fixed);
    }
}
