package java.util.regex;

import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** The state of matching one pattern against one text, which is read at each reset. */
public final class Matcher implements MatchResult {
    // The bits of a search's mode.
    private static final int FIND = 1;
    private static final int WHOLE = 2;
    private static final int TRANSPARENT = 4;
    private static final int ANCHORING = 8;

    // The bits of its result.
    private static final int FOUND = 1;
    private static final int HIT_END = 2;
    private static final int REQUIRES_END = 4;

    private Pattern pattern;
    private CharSequence input;
    private String text;
    private int[] groups;
    private int from;
    private int to;
    private int first;
    private int last;
    /** Where {@code \G} matches, or -1 for the start of the next search. */
    private int previousEnd;
    private int appended;
    private int bounds = ANCHORING;
    private int result;
    private int changes;

    Matcher(Pattern pattern, CharSequence input) {
        this.pattern = pattern;
        groups = new int[2 * pattern.groupCount() + 2];
        reset(input);
    }

    private static native int search(
            int[] program, String text, int[] groups, int mode, int start, int from, int to, int previousEnd);

    private boolean search(int mode, int start) {
        result = search(
                pattern.program, text, groups, mode | bounds, start, from, to, previousEnd < 0 ? start : previousEnd);
        changes++;
        boolean found = (result & FOUND) != 0;
        first = found ? groups[0] : -1;
        if (found) {
            last = groups[1];
        }
        previousEnd = last;
        return found;
    }

    public Pattern pattern() {
        return pattern;
    }

    public Matcher usePattern(Pattern pattern) {
        if (pattern == null) {
            throw new IllegalArgumentException("Pattern cannot be null");
        }
        this.pattern = pattern;
        groups = new int[2 * pattern.groupCount() + 2];
        Arrays.fill(groups, -1);
        changes++;
        return this;
    }

    public Matcher reset() {
        return reset(input);
    }

    public Matcher reset(CharSequence input) {
        this.input = input;
        text = input.toString();
        from = last = appended = 0;
        to = text.length();
        first = previousEnd = -1;
        changes++;
        return this;
    }

    public boolean matches() {
        return search(WHOLE, from);
    }

    public boolean lookingAt() {
        return search(0, from);
    }

    public boolean find() {
        int start = Math.max(last == first ? last + 1 : last, from);
        if (start > to) {
            Arrays.fill(groups, -1);
            return false;
        }
        return search(FIND, start);
    }

    public boolean find(int start) {
        if (start < 0 || start > input.length()) {
            throw new IndexOutOfBoundsException("Illegal start index");
        }
        return reset().search(FIND, start);
    }

    public boolean hasMatch() {
        return first >= 0;
    }

    private void checkMatch() {
        if (first < 0) {
            throw new IllegalStateException("No match found");
        }
    }

    private int slot(int group) {
        checkMatch();
        if (group < 0 || group > groupCount()) {
            throw new IndexOutOfBoundsException("No group " + group);
        }
        return 2 * group;
    }

    public int start() {
        checkMatch();
        return first;
    }

    public int end() {
        checkMatch();
        return last;
    }

    public int start(int group) {
        return groups[slot(group)];
    }

    public int end(int group) {
        return groups[slot(group) + 1];
    }

    public String group() {
        return group(0);
    }

    public String group(int group) {
        int slot = slot(group);
        return groups[slot] < 0 ? null : text.substring(groups[slot], groups[slot + 1]);
    }

    public int groupCount() {
        return pattern.groupCount();
    }

    public Map<String, Integer> namedGroups() {
        return pattern.namedGroups();
    }

    public MatchResult toMatchResult() {
        Matcher copy = new Matcher(pattern, text);
        copy.groups = groups.clone();
        copy.first = first;
        copy.last = last;
        return copy;
    }

    public Stream<MatchResult> results() {
        return Stream.generate(() -> find() ? toMatchResult() : null).takeWhile(Objects::nonNull);
    }

    public static String quoteReplacement(String text) {
        return text.replace("\\", "\\\\").replace("$", "\\$");
    }

    public Matcher appendReplacement(StringBuilder out, String replacement) {
        checkMatch();
        String expanded = expand(replacement);
        out.append(text, appended, first).append(expanded);
        appended = last;
        changes++;
        return this;
    }

    public Matcher appendReplacement(StringBuffer out, String replacement) {
        StringBuilder part = new StringBuilder();
        appendReplacement(part, replacement);
        out.append(part);
        return this;
    }

    public StringBuilder appendTail(StringBuilder out) {
        return out.append(text, appended, text.length());
    }

    public StringBuffer appendTail(StringBuffer out) {
        return out.append(text, appended, text.length());
    }

    private String expand(String replacement) {
        if (replacement.indexOf('$') < 0 && replacement.indexOf('\\') < 0) {
            return replacement;
        }
        StringBuilder out = new StringBuilder();
        for (int at = 0; at < replacement.length();) {
            char c = replacement.charAt(at++);
            if (c == '$') {
                at = appendGroup(out, replacement, at);
            } else if (c != '\\') {
                out.append(c);
            } else if (at < replacement.length()) {
                out.append(replacement.charAt(at++));
            } else {
                throw new IllegalArgumentException("character to be escaped is missing");
            }
        }
        return out.toString();
    }

    /** Reads the reference that follows a dollar sign, and gives the position after it. */
    private int appendGroup(StringBuilder out, String replacement, int at) {
        if (at == replacement.length()) {
            throw new IllegalArgumentException("Illegal group reference: group index is missing");
        }
        int number;
        if (replacement.charAt(at) == '{') {
            int end = ++at;
            while (end < replacement.length() && replacement.charAt(end) < 128
                    && Character.isLetterOrDigit(replacement.charAt(end))) {
                end++;
            }
            if (end == at) {
                throw new IllegalArgumentException("named capturing group has 0 length name");
            }
            if (!replacement.startsWith("}", end)) {
                throw new IllegalArgumentException("named capturing group is missing trailing '}'");
            }
            number = numberOfReference(replacement.substring(at, end));
            at = end + 1;
        } else {
            number = digitAt(replacement, at++);
            if (number < 0) {
                throw new IllegalArgumentException("Illegal group reference");
            }
            while (digitAt(replacement, at) >= 0 && number * 10 + digitAt(replacement, at) <= groupCount()) {
                number = number * 10 + digitAt(replacement, at++);
            }
        }
        String group = group(number);
        if (group != null) {
            out.append(group);
        }
        return at;
    }

    private int numberOfReference(String name) {
        if (digitAt(name, 0) >= 0) {
            throw new IllegalArgumentException("capturing group name {" + name + "} starts with digit character");
        }
        Integer number = namedGroups().get(name);
        if (number == null) {
            throw new IllegalArgumentException("No group with name {" + name + "}");
        }
        return number;
    }

    private static int digitAt(String text, int at) {
        return at < text.length() && text.charAt(at) <= '9' ? text.charAt(at) - '0' : -1;
    }

    public String replaceAll(String replacement) {
        return replace(replacement, null, true);
    }

    public String replaceFirst(String replacement) {
        return replace(Objects.requireNonNull(replacement, "replacement"), null, false);
    }

    public String replaceAll(Function<MatchResult, String> replacer) {
        return replace(null, Objects.requireNonNull(replacer), true);
    }

    public String replaceFirst(Function<MatchResult, String> replacer) {
        return replace(null, Objects.requireNonNull(replacer), false);
    }

    private String replace(String replacement, Function<MatchResult, String> replacer, boolean all) {
        if (!reset().find()) {
            return text;
        }
        StringBuilder out = new StringBuilder();
        do {
            if (replacer != null) {
                int before = changes;
                replacement = replacer.apply(this);
                if (before != changes) {
                    throw new ConcurrentModificationException();
                }
            }
            appendReplacement(out, replacement);
        } while (all && find());
        return appendTail(out).toString();
    }

    public Matcher region(int start, int end) {
        if (start < 0 || start > input.length()) {
            throw new IndexOutOfBoundsException("start");
        }
        if (end < 0 || end > input.length()) {
            throw new IndexOutOfBoundsException("end");
        }
        if (start > end) {
            throw new IndexOutOfBoundsException("start > end");
        }
        reset();
        // The native trusts these bounds, and a sequence's length need not be that of its text.
        Objects.checkFromToIndex(start, end, to);
        from = start;
        to = end;
        return this;
    }

    public int regionStart() {
        return from;
    }

    public int regionEnd() {
        return to;
    }

    public boolean hasTransparentBounds() {
        return (bounds & TRANSPARENT) != 0;
    }

    public boolean hasAnchoringBounds() {
        return (bounds & ANCHORING) != 0;
    }

    public Matcher useTransparentBounds(boolean on) {
        bounds = on ? bounds | TRANSPARENT : bounds & ~TRANSPARENT;
        return this;
    }

    public Matcher useAnchoringBounds(boolean on) {
        bounds = on ? bounds | ANCHORING : bounds & ~ANCHORING;
        return this;
    }

    public boolean hitEnd() {
        return (result & HIT_END) != 0;
    }

    public boolean requireEnd() {
        return (result & REQUIRES_END) != 0;
    }

    public String toString() {
        return "java.util.regex.Matcher[pattern=" + pattern + " region=" + from + "," + to
                + " lastmatch=" + (first >= 0 && group() != null ? group() : "") + "]";
    }
}
