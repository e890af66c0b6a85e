package java.text;

import java.util.Arrays;

/** Picks a text by the range in which a number lies. */
public class ChoiceFormat extends NumberFormat {
    private double[] limits;
    private String[] formats;

    public ChoiceFormat(String pattern) {
        read(pattern);
    }

    public ChoiceFormat(double[] limits, String[] formats) {
        setChoices(limits, formats);
    }

    public void applyPattern(String pattern) {
        read(pattern);
    }

    private void read(String pattern) {
        double[] limits = new double[pattern.length()];
        String[] formats = new String[pattern.length()];
        int count = 0;
        StringBuilder part = new StringBuilder();
        boolean quoted = false;
        boolean inText = false;
        for (int i = 0; i < pattern.length(); i++) {
            char c = pattern.charAt(i);
            if (pattern.startsWith("''", i)) {
                part.append(pattern.charAt(++i));
            } else if (c == '\'') {
                quoted = !quoted;
            } else if (!quoted && !inText && (c == '#' || c == '<' || c == '\u2264')) {
                double limit = limitOf(part.toString());
                limits[count] = c == '<' && Double.isFinite(limit) ? nextDouble(limit) : limit;
                if (count > 0 && limits[count] <= limits[count - 1]) {
                    throw new IllegalArgumentException("Incorrect order of intervals, must be in ascending order");
                }
                part.setLength(0);
                inText = true;
            } else if (!quoted && c == '|') {
                if (inText) {
                    formats[count++] = part.toString();
                }
                part.setLength(0);
                inText = false;
            } else {
                part.append(c);
            }
        }
        if (inText) {
            formats[count++] = part.toString();
        }
        this.limits = Arrays.copyOf(limits, count);
        this.formats = Arrays.copyOf(formats, count);
    }

    private static double limitOf(String text) {
        if (text.isEmpty()) {
            throw new IllegalArgumentException("Each interval must contain a number before a format");
        }
        return Double.parseDouble(text.replace("\u221e", "Infinity"));
    }

    public String toPattern() {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < limits.length; i++) {
            // Whichever of the limit and the number just below it is nearer to a whole one is taken to be the written
            // one.
            double below = previousDouble(limits[i]);
            boolean inclusive = Math.abs(limits[i] - Math.rint(limits[i])) < Math.abs(below - Math.rint(below));
            String limit = Double.toString(inclusive || Double.isInfinite(limits[i]) ? limits[i] : below)
                                   .replace("Infinity", "\u221e");
            String text = formats[i].replace("'", "''");
            out.append(i > 0 ? "|" : "")
                    .append(limit)
                    .append(inclusive ? '#' : '<')
                    .append(text.chars().anyMatch(c -> "<#\u2264|".indexOf(c) >= 0) ? "'" + text + "'" : text);
        }
        return out.toString();
    }

    public void setChoices(double[] limits, String[] formats) {
        if (limits.length != formats.length) {
            throw new IllegalArgumentException("Input arrays must be of the same length.");
        }
        this.limits = limits.clone();
        this.formats = formats.clone();
    }

    public double[] getLimits() {
        return limits.clone();
    }

    public Object[] getFormats() {
        return formats.clone();
    }

    public StringBuffer format(long number, StringBuffer out, FieldPosition field) {
        return format((double) number, out, field);
    }

    public StringBuffer format(double number, StringBuffer out, FieldPosition field) {
        int reached = 0;
        while (reached < limits.length && number >= limits[reached]) {
            reached++;
        }
        return out.append(formats[Math.max(0, reached - 1)]);
    }

    public Number parse(String text, ParsePosition position) {
        int best = brvm.text.Locales.longestName(formats, text, position.index, false);
        if (best < 0) {
            position.errorIndex = position.index;
            return Double.NaN;
        }
        position.index += formats[best].length();
        return limits[best];
    }

    public static final double nextDouble(double number) {
        return Math.nextUp(number);
    }

    public static final double previousDouble(double number) {
        return Math.nextDown(number);
    }

    public static double nextDouble(double number, boolean upwards) {
        return upwards ? nextDouble(number) : previousDouble(number);
    }

    public int hashCode() {
        return limits.length ^ (formats.length > 0 ? formats[formats.length - 1].hashCode() : 0);
    }

    public boolean equals(Object other) {
        return other instanceof ChoiceFormat format && getClass() == other.getClass()
                && Arrays.equals(limits, format.limits) && Arrays.equals(formats, format.formats);
    }

    public String toString() {
        return "ChoiceFormat [pattern: \"" + toPattern() + "\"]\n";
    }
}
