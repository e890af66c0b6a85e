package java.text;

/** A {@link CharacterIterator} over a range of a string. */
public final class StringCharacterIterator implements CharacterIterator {
    private String text;
    private int begin;
    private int end;
    private int at;

    public StringCharacterIterator(String text) {
        this(text, 0);
    }

    public StringCharacterIterator(String text, int position) {
        this(text, 0, text.length(), position);
    }

    public StringCharacterIterator(String text, int begin, int end, int position) {
        if (end > text.length() || begin < 0 || begin > end) {
            throw new IllegalArgumentException("Invalid substring range");
        }
        if (position < begin || position > end) {
            throw new IllegalArgumentException("Invalid position");
        }
        this.text = text;
        this.begin = begin;
        this.end = end;
        at = position;
    }

    public void setText(String text) {
        end = text.length();
        this.text = text;
        begin = at = 0;
    }

    public char first() {
        return setIndex(begin);
    }

    public char last() {
        return setIndex(Math.max(begin, end - 1));
    }

    public char setIndex(int position) {
        if (position < begin || position > end) {
            throw new IllegalArgumentException("Invalid index");
        }
        at = position;
        return current();
    }

    public char current() {
        return at < end ? text.charAt(at) : DONE;
    }

    public char next() {
        return setIndex(Math.min(end, at + 1));
    }

    public char previous() {
        return at > begin ? setIndex(at - 1) : DONE;
    }

    public int getBeginIndex() {
        return begin;
    }

    public int getEndIndex() {
        return end;
    }

    public int getIndex() {
        return at;
    }

    public boolean equals(Object other) {
        return other instanceof StringCharacterIterator that && text.equals(that.text) && at == that.at
                && begin == that.begin && end == that.end;
    }

    public int hashCode() {
        return text.hashCode() ^ at ^ begin ^ end;
    }

    public Object clone() {
        return new StringCharacterIterator(text, begin, end, at);
    }
}
