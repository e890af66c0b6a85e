package java.text;

/** Reads the pattern of a {@link DecimalFormat} into it. */
final class DecimalPattern {
    private final String pattern;
    private final DecimalFormat format;
    private int at;

    DecimalPattern(String pattern, DecimalFormat format) {
        this.pattern = pattern;
        this.format = format;
    }

    void apply() {
        format.exponentDigits = 0;
        format.setMultiplier(1);
        String prefix = affix(true);
        int end = afterNumber();
        number(end);
        at = end;
        String suffix = affix(false);
        String[] affixes = {prefix, suffix, "-" + prefix, suffix};
        if (++at < pattern.length()) {
            int multiplier = format.getMultiplier();
            format.setMultiplier(1);
            String negativePrefix = affix(true);
            at = afterNumber();
            String negativeSuffix = affix(false);
            if (at < pattern.length()) {
                throw fault("Unquoted special character ';' in pattern");
            }
            format.setMultiplier(multiplier);
            if (!negativePrefix.equals(prefix) || !negativeSuffix.equals(suffix)) {
                affixes[2] = negativePrefix;
                affixes[3] = negativeSuffix;
            }
        }
        format.setAffixPatterns(affixes);
    }

    private IllegalArgumentException fault(String what) {
        return new IllegalArgumentException(what + " \"" + pattern + "\"");
    }

    private static boolean isNumeric(char c) {
        return c == '#' || c == '0' || c == ',' || c == '.';
    }

    /** Gives it with its quotes. */
    private String affix(boolean isPrefix) {
        int start = at;
        boolean quoted = false;
        for (; at < pattern.length(); at++) {
            char c = pattern.charAt(at);
            if (c == '\'') {
                quoted = !quoted;
            } else if (quoted) {
                continue;
            } else if (isNumeric(c) && !isPrefix) {
                throw fault("Malformed pattern");
            } else if (c == ';' && isPrefix) {
                throw fault("Unquoted special character ';' in pattern");
            } else if (isNumeric(c) || c == ';') {
                break;
            } else if (c == '%' || c == '\u2030') {
                if (format.getMultiplier() != 1) {
                    throw fault("Too many percent/per mille characters in pattern");
                }
                format.setMultiplier(c == '%' ? 100 : 1000);
            }
        }
        if (quoted) {
            throw fault("Malformed pattern");
        }
        return pattern.substring(start, at);
    }

    private int afterNumber() {
        int end = at;
        while (end < pattern.length() && isNumeric(pattern.charAt(end))) {
            end++;
        }
        if (end < pattern.length() && pattern.charAt(end) == 'E') {
            do {
                end++;
            } while (end < pattern.length() && pattern.charAt(end) == '0');
        }
        return end;
    }

    private void number(int end) {
        // Optional digits, required ones and optional ones again; the point may be anywhere among the required ones.
        int leading = 0;
        int required = 0;
        int trailing = 0;
        int point = -1;
        int group = -1;
        for (; at < end && pattern.charAt(at) != 'E'; at++) {
            char c = pattern.charAt(at);
            if (c == ',') {
                group = 0;
            } else if (c == '.') {
                if (point >= 0) {
                    throw fault("Multiple decimal separators in pattern");
                }
                point = leading + required + trailing;
            } else {
                if (c == '0' && trailing > 0) {
                    throw fault("Unexpected '0' in pattern");
                }
                if (c == '0') {
                    required++;
                } else if (required > 0) {
                    trailing++;
                } else {
                    leading++;
                }
                if (group >= 0 && point < 0) {
                    group++;
                }
            }
        }
        int total = leading + required + trailing;
        if (at < end) {
            format.exponentDigits = end - at - 1;
            if (total == 0 || format.exponentDigits == 0) {
                throw fault("Malformed exponential pattern");
            }
        }
        if (required == 0 && leading > 0 && point >= 0) {
            // "#.##" means "0.##", and ".##" means ".0#".
            leading = Math.max(point, 1) - 1;
            required = 1;
        }
        int whole = point < 0 ? total : point;
        if (whole < leading || whole > leading + required || group == 0) {
            throw fault("Malformed pattern");
        }
        format.minInteger = whole - leading;
        format.maxInteger = at < end ? whole : Integer.MAX_VALUE;
        format.minFraction = leading + required - whole;
        format.maxFraction = pattern.isEmpty() ? 340 : total - whole;
        format.groupingSize = pattern.isEmpty() ? 3 : Math.max(group, 0);
        format.groupingUsed = format.groupingSize > 0;
        format.pointAlwaysShown = point == 0 || point == total;
    }
}
