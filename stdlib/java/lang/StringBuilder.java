package java.lang;

import java.io.Serializable;

/** A text that can be changed in place. */
public final class StringBuilder extends AbstractStringBuilder<StringBuilder>
        implements Appendable, Serializable, Comparable<StringBuilder>, CharSequence {
    public StringBuilder() {
        super(16);
    }

    public StringBuilder(int capacity) {
        super(capacity);
    }

    public StringBuilder(String str) {
        super(str.length() + 16);
        append(str);
    }

    public StringBuilder(CharSequence text) {
        super(text.length() + 16);
        append(text);
    }

    public int compareTo(StringBuilder other) {
        return CharSequence.compare(this, other);
    }
}
