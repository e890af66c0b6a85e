package org.assertj.core.api;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Assertions on text. */
public abstract class AbstractStringAssert<SELF extends AbstractStringAssert<SELF>>
        extends AbstractSizedAssert<SELF, String> {
    protected AbstractStringAssert(String actual, Class<?> selfType) {
        super(actual, selfType);
    }

    private static String lower(CharSequence text) {
        return text.toString().toLowerCase(Locale.ROOT);
    }

    private static String spaced(CharSequence text, String blank) {
        return text.toString().strip().replaceAll("\\s+", blank);
    }

    private boolean holdsInOrder(CharSequence[] parts) {
        int from = 0;
        for (CharSequence part : parts) {
            int at = present().indexOf(part.toString(), from);
            if (at < 0) {
                return false;
            }
            from = at + part.length();
        }
        return true;
    }

    public SELF isEqualTo(String template, Object... arguments) {
        return isEqualTo((Object) template.formatted(arguments));
    }

    public SELF isBlank() {
        return expect(actual == null || actual.isBlank(), "to be blank");
    }

    public SELF isNotBlank() {
        return expect(actual != null && !actual.isBlank(), "not to be blank");
    }

    public SELF contains(CharSequence... parts) {
        return expect(Stream.of(parts).allMatch(present()::contains), "to contain", parts);
    }

    public SELF containsAnyOf(CharSequence... parts) {
        return expect(Stream.of(parts).anyMatch(present()::contains), "to contain any of", parts);
    }

    public SELF doesNotContain(CharSequence... parts) {
        return expect(Stream.of(parts).noneMatch(present()::contains), "not to contain", parts);
    }

    public SELF containsIgnoringCase(CharSequence part) {
        return expect(lower(present()).contains(lower(part)), "to contain, ignoring case", part);
    }

    public SELF containsOnlyOnce(CharSequence part) {
        return expect(
                present().contains(part) && actual.indexOf(part.toString()) == actual.lastIndexOf(part.toString()),
                "to contain only once", part);
    }

    public SELF containsSequence(CharSequence... parts) {
        return expect(present().contains(String.join("", parts)), "to contain the sequence", parts);
    }

    public SELF containsSubsequence(CharSequence... parts) {
        return expect(holdsInOrder(parts), "to contain in this order", parts);
    }

    public SELF containsOnlyDigits() {
        return expect(!present().isEmpty() && actual.chars().allMatch(Character::isDigit), "to contain only digits");
    }

    public SELF doesNotContainAnyWhitespaces() {
        return expect(present().chars().noneMatch(Character::isWhitespace), "not to contain whitespace");
    }

    public SELF isSubstringOf(CharSequence whole) {
        return expect(whole.toString().contains(present()), "to be a substring of", whole);
    }

    public SELF startsWith(CharSequence part) {
        return expect(present().startsWith(part.toString()), "to start with", part);
    }

    public SELF doesNotStartWith(CharSequence part) {
        return expect(!present().startsWith(part.toString()), "not to start with", part);
    }

    public SELF endsWith(CharSequence part) {
        return expect(present().endsWith(part.toString()), "to end with", part);
    }

    public SELF doesNotEndWith(CharSequence part) {
        return expect(!present().endsWith(part.toString()), "not to end with", part);
    }

    public SELF matches(CharSequence regex) {
        return expect(present().matches(regex.toString()), "to match the pattern", regex);
    }

    public SELF matches(Pattern pattern) {
        return expect(pattern.matcher(present()).matches(), "to match the pattern", pattern);
    }

    public SELF doesNotMatch(CharSequence regex) {
        return expect(!present().matches(regex.toString()), "not to match the pattern", regex);
    }

    public SELF containsPattern(CharSequence regex) {
        return expect(Pattern.compile(regex.toString()).matcher(present()).find(), "to contain the pattern", regex);
    }

    public SELF isEqualToIgnoringCase(CharSequence other) {
        return expect(present().equalsIgnoreCase(other.toString()), "to be equal, ignoring case, to", other);
    }

    public SELF isEqualToIgnoringWhitespace(CharSequence other) {
        return expect(spaced(present(), "").equals(spaced(other, "")), "to be equal, ignoring whitespace, to", other);
    }

    public SELF isEqualToNormalizingWhitespace(CharSequence other) {
        return expect(
                spaced(present(), " ").equals(spaced(other, " ")), "to be equal, normalizing whitespace, to", other);
    }

    public SELF isEqualToNormalizingNewlines(CharSequence other) {
        return expect(present().replace("\r\n", "\n").equals(other.toString().replace("\r\n", "\n")),
                "to be equal, normalizing newlines, to", other);
    }

    public SELF isLowerCase() {
        return expect(present().equals(actual.toLowerCase()), "to be in lower case");
    }

    public SELF isUpperCase() {
        return expect(present().equals(actual.toUpperCase()), "to be in upper case");
    }

    public SELF hasLineCount(int count) {
        return expect(present().lines().count() == count, "to have the line count", count);
    }

    public SELF isLessThan(String other) {
        return expect(present().compareTo(other) < 0, "to be less than", other);
    }

    public SELF isLessThanOrEqualTo(String other) {
        return expect(present().compareTo(other) <= 0, "to be less than or equal to", other);
    }

    public SELF isGreaterThan(String other) {
        return expect(present().compareTo(other) > 0, "to be greater than", other);
    }

    public SELF isGreaterThanOrEqualTo(String other) {
        return expect(present().compareTo(other) >= 0, "to be greater than or equal to", other);
    }
}
