package java.time;

import brvm.text.Locales;
import brvm.time.Times;
import brvm.time.Zones;
import java.io.Serializable;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.time.zone.ZoneRules;
import java.time.zone.ZoneRulesException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TimeZone;

/** The name of a time zone: a region or an offset. */
public abstract class ZoneId implements Serializable {
    public static final Map<String, String> SHORT_IDS = shortIds();

    ZoneId() {}

    private static Map<String, String> shortIds() {
        Map<String, String> ids = new java.util.HashMap<>();
        for (String id : Locales.cells("ACT|AET|AGT|ART|AST|BET|BST|CAT|CNT|CST|CTT|EAT|ECT|EST|HST|IET|IST|JST|MIT|"
                                       + "MST|NET|NST|PLT|PNT|PRT|PST|SST|VST")) {
            ids.put(id, brvm.text.ZoneTable.alias(id));
        }
        return java.util.Collections.unmodifiableMap(ids);
    }

    public static ZoneId systemDefault() {
        return TimeZone.getDefault().toZoneId();
    }

    public static Set<String> getAvailableZoneIds() {
        Set<String> ids = new HashSet<>(List.of(Zones.names()));
        ids.removeIf(id -> !Zones.isRegion(id));
        return ids;
    }

    public static ZoneId of(String id, Map<String, String> aliases) {
        return of(aliases.getOrDefault(id, id));
    }

    public static ZoneId of(String id) {
        if (Objects.requireNonNull(id, "zoneId").length() <= 1 || id.startsWith("+") || id.startsWith("-")) {
            return ZoneOffset.of(id);
        }
        int prefix = id.startsWith("UTC") || id.startsWith("GMT") ? 3 : id.startsWith("UT") ? 2 : 0;
        if (prefix == id.length()) {
            return ofOffset(id, ZoneOffset.UTC);
        }
        if (id.startsWith("+", prefix) || id.startsWith("-", prefix)) {
            try {
                return ofOffset(id.substring(0, prefix), ZoneOffset.of(id.substring(prefix)));
            } catch (DateTimeException malformed) {
                throw new DateTimeException("Invalid ID for offset-based ZoneId: " + id, malformed);
            }
        }
        if (Zones.isRegion(id)) {
            return new Region(id, null);
        }
        if (!id.matches("[A-Za-z][A-Za-z0-9~/._+-]+")) {
            throw new DateTimeException("Invalid ID for region-based ZoneId, invalid format: " + id);
        }
        throw new ZoneRulesException("Unknown time-zone ID: " + id);
    }

    public static ZoneId ofOffset(String prefix, ZoneOffset offset) {
        if (!List.of("", "GMT", "UTC", "UT").contains(prefix)) {
            throw new IllegalArgumentException("prefix should be GMT, UTC or UT, is: " + prefix);
        }
        return prefix.isEmpty() ? offset : new Region(offset.getTotalSeconds() == 0 ? prefix : prefix + offset, offset);
    }

    public static ZoneId from(TemporalAccessor temporal) {
        ZoneId zone = temporal.query(TemporalQueries.zone());
        if (zone == null) {
            throw Times.notIn("ZoneId", temporal);
        }
        return zone;
    }

    public abstract String getId();
    public abstract ZoneRules getRules();

    public ZoneId normalized() {
        return getRules().isFixedOffset() ? getRules().getOffset(Instant.EPOCH) : this;
    }

    public boolean equals(Object other) {
        return other instanceof ZoneId zone && getId().equals(zone.getId());
    }

    public int hashCode() {
        return getId().hashCode();
    }

    public String toString() {
        return getId();
    }

    private static final class Region extends ZoneId {
        private final String id;
        private final ZoneRules rules;

        Region(String id, ZoneOffset fixed) {
            this.id = id;
            rules = fixed == null ? ZoneRules.ofRegion(id) : ZoneRules.of(fixed);
        }

        public String getId() {
            return id;
        }

        public ZoneRules getRules() {
            return rules;
        }
    }
}
