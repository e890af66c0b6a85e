package java.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Fills arguments into a message such as <code>{0} has {1,number} files</code>. */
public class MessageFormat extends Format {
    private static final int MAX_ARGUMENTS = 10_000;

    private Locale locale;
    /** The text before each element, and the text after the last. */
    private String[] texts;
    private int[] arguments;
    private Format[] formats;

    public MessageFormat(String pattern) {
        this(pattern, Locale.getDefault(Locale.Category.FORMAT));
    }

    public MessageFormat(String pattern, Locale locale) {
        this.locale = locale;
        applyPattern(pattern);
    }

    public static String format(String pattern, Object... arguments) {
        return new MessageFormat(pattern).format(arguments);
    }

    public Locale getLocale() {
        return locale;
    }

    public void setLocale(Locale locale) {
        this.locale = locale;
    }

    public void applyPattern(String pattern) {
        List<String> texts = new ArrayList<>();
        List<Format> formats = new ArrayList<>();
        int[] arguments = new int[pattern.length() / 2];
        StringBuilder text = new StringBuilder();
        boolean quoted = false;
        for (int at = 0; at < pattern.length(); at++) {
            char c = pattern.charAt(at);
            if (c == '\'' && pattern.startsWith("''", at)) {
                text.append(pattern.charAt(++at));
            } else if (c == '\'') {
                quoted = !quoted;
            } else if (c != '{' || quoted) {
                text.append(c);
            } else {
                String[] element = {"", "", ""};
                at = readElement(pattern, at + 1, element);
                if (at < pattern.length()) {
                    arguments[formats.size()] = argumentOf(element[0]);
                    formats.add(formatOf(element[1], element[2]));
                    texts.add(text.toString());
                    text.setLength(0);
                }
            }
        }
        texts.add(text.toString());
        this.texts = texts.toArray(new String[0]);
        this.arguments = Arrays.copyOf(arguments, formats.size());
        this.formats = formats.toArray(new Format[0]);
    }

    /** Splits an element into its index, type and style, and gives the position of its closing brace. */
    private static int readElement(String pattern, int at, String[] parts) {
        int part = 0;
        int depth = 0;
        boolean quoted = false;
        for (int start = at; at < pattern.length(); at++) {
            char c = pattern.charAt(at);
            quoted ^= c == '\'';
            if (quoted) {
                continue;
            }
            if (c == ',' && part < 2 || c == '}' && depth == 0) {
                parts[part++] = pattern.substring(start, at);
                start = at + 1;
                if (c == '}') {
                    return at;
                }
            } else {
                depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            }
        }
        if (depth == 0) {
            throw new IllegalArgumentException("Unmatched braces in the pattern.");
        }
        return at;
    }

    private static int argumentOf(String text) {
        int index;
        try {
            index = Integer.parseInt(text);
        } catch (NumberFormatException malformed) {
            throw new IllegalArgumentException("can't parse argument number: " + text, malformed);
        }
        if (index < 0) {
            throw new IllegalArgumentException("negative argument number: " + index);
        }
        if (index >= MAX_ARGUMENTS) {
            throw new IllegalArgumentException(index + " exceeds the ArgumentIndex implementation limit");
        }
        return index;
    }

    private Format formatOf(String type, String style) {
        String keyword = style.trim().toLowerCase(Locale.ROOT);
        String kind = type.trim().toLowerCase(Locale.ROOT);
        switch (kind) {
            case "":
                return null;
            case "number":
                return switch (keyword) {
                    case "" -> NumberFormat.getInstance(locale);
                    case "currency" -> NumberFormat.getCurrencyInstance(locale);
                    case "percent" -> NumberFormat.getPercentInstance(locale);
                    case "integer" -> NumberFormat.getIntegerInstance(locale);
                    case "compact_short", "compact_long" ->
                        throw brvm.vm.Vm.unsupported("java.text.CompactNumberFormat");
                    default -> new DecimalFormat(style, new DecimalFormatSymbols(locale));
                };
            case "date", "time":
                int length = keyword.isEmpty() ? DateFormat.DEFAULT
                                               : List.of("full", "long", "medium", "short").indexOf(keyword);
                return length < 0             ? new SimpleDateFormat(style, locale)
                        : kind.equals("date") ? DateFormat.getDateInstance(length, locale)
                                              : DateFormat.getTimeInstance(length, locale);
            case "choice":
                try {
                    return new ChoiceFormat(style);
                } catch (IllegalArgumentException malformed) {
                    throw new IllegalArgumentException("Choice Pattern incorrect: " + style, malformed);
                }
            default:
                if (kind.equals("list") || kind.startsWith("dtf_") || kind.contains("iso_")) {
                    throw brvm.vm.Vm.unsupported("the MessageFormat type " + kind);
                }
                throw new IllegalArgumentException("unknown format type: " + type.trim());
        }
    }

    public String toPattern() {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < texts.length; i++) {
            out.append(texts[i].replace("'", "''").replaceAll("[{}](?:'*[{}])*'*", "'$0'"));
            if (i < formats.length) {
                out.append('{').append(arguments[i]).append(describe(formats[i])).append('}');
            }
        }
        return out.toString();
    }

    private String describe(Format format) {
        if (format instanceof ChoiceFormat choice) {
            return ",choice," + choice.toPattern();
        }
        if (format instanceof DecimalFormat decimal) {
            for (String style : List.of("", "currency", "percent", "integer")) {
                if (format.equals(formatOf("number", style))) {
                    return style.isEmpty() ? ",number" : ",number," + style;
                }
            }
            return ",number," + decimal.toPattern();
        }
        if (format instanceof SimpleDateFormat date) {
            for (String style : List.of("", "short", "long", "full")) {
                for (String type : List.of("date", "time")) {
                    if (format.equals(formatOf(type, style))) {
                        return "," + type + (style.isEmpty() ? "" : "," + style);
                    }
                }
            }
            return ",date," + date.toPattern();
        }
        return "";
    }

    public void setFormatsByArgumentIndex(Format[] formats) {
        for (int i = 0; i < formats.length; i++) {
            setFormatByArgumentIndex(i, formats[i]);
        }
    }

    public void setFormats(Format[] formats) {
        System.arraycopy(formats, 0, this.formats, 0, Math.min(formats.length, this.formats.length));
    }

    public void setFormatByArgumentIndex(int argument, Format format) {
        for (int i = 0; i < formats.length; i++) {
            if (arguments[i] == argument) {
                formats[i] = format;
            }
        }
    }

    public void setFormat(int element, Format format) {
        if (element >= formats.length) {
            throw new ArrayIndexOutOfBoundsException(element);
        }
        formats[element] = format;
    }

    private int countArguments() {
        int count = 0;
        for (int argument : arguments) {
            count = Math.max(count, argument + 1);
        }
        return count;
    }

    public Format[] getFormatsByArgumentIndex() {
        Format[] byArgument = new Format[countArguments()];
        for (int i = 0; i < formats.length; i++) {
            byArgument[arguments[i]] = formats[i];
        }
        return byArgument;
    }

    public Format[] getFormats() {
        return formats.clone();
    }

    public final StringBuffer format(Object values, StringBuffer out, FieldPosition field) {
        return format((Object[]) values, out, field);
    }

    public final StringBuffer format(Object[] values, StringBuffer out, FieldPosition field) {
        for (int i = 0; i < formats.length; i++) {
            boolean given = values != null && arguments[i] < values.length;
            out.append(texts[i]).append(
                    given ? show(values[arguments[i]], formats[i], values) : "{" + arguments[i] + "}");
        }
        return out.append(texts[formats.length]);
    }

    private String show(Object value, Format format, Object[] values) {
        if (value != null && format != null) {
            String text = format.format(value);
            return format instanceof ChoiceFormat && text.indexOf('{') >= 0
                    ? new MessageFormat(text, locale).format(values)
                    : text;
        }
        if (value instanceof Number) {
            return NumberFormat.getInstance(locale).format(value);
        }
        return value instanceof Date
                ? DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.SHORT, locale).format(value)
                : String.valueOf(value);
    }

    public Object[] parse(String text, ParsePosition position) {
        if (text == null) {
            return new Object[0];
        }
        Object[] values = new Object[countArguments()];
        int at = position.index;
        for (int i = 0; text.startsWith(texts[i], at); i++) {
            at += texts[i].length();
            if (i == formats.length) {
                position.index = at;
                return values;
            }
            if (formats[i] == null) {
                int end = texts[i + 1].isEmpty() ? text.length() : text.indexOf(texts[i + 1], at);
                if (end < 0) {
                    break;
                }
                if (!text.substring(at, end).equals("{" + arguments[i] + "}")) {
                    values[arguments[i]] = text.substring(at, end);
                }
                at = end;
            } else {
                ParsePosition inner = new ParsePosition(at);
                values[arguments[i]] = formats[i].parseObject(text, inner);
                if (inner.index == at) {
                    break;
                }
                at = inner.index;
            }
        }
        position.errorIndex = at;
        return null;
    }

    public Object[] parse(String text) throws ParseException {
        ParsePosition position = new ParsePosition(0);
        Object[] values = parse(text, position);
        if (position.index == 0) {
            throw new ParseException("MessageFormat parse error!", position.errorIndex);
        }
        return values;
    }

    public Object parseObject(String text, ParsePosition position) {
        return parse(text, position);
    }

    public Object clone() {
        MessageFormat copy = (MessageFormat) super.clone();
        copy.formats = new Format[formats.length];
        Arrays.setAll(copy.formats, i -> formats[i] == null ? null : (Format) formats[i].clone());
        return copy;
    }

    public boolean equals(Object other) {
        return other instanceof MessageFormat format && getClass() == other.getClass()
                && Objects.equals(locale, format.locale) && Arrays.equals(texts, format.texts)
                && Arrays.equals(arguments, format.arguments) && Arrays.equals(formats, format.formats);
    }

    public int hashCode() {
        return String.join("", texts).hashCode();
    }

    public String toString() {
        return "MessageFormat [locale: " + (locale == null ? null : "\"" + locale.getDisplayName() + "\"")
                + ", pattern: \"" + toPattern() + "\"]\n";
    }
}
