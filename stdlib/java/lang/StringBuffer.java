package java.lang;

import java.io.Serializable;

/** A StringBuilder by another name, as there is one thread. */
public final class StringBuffer extends AbstractStringBuilder<StringBuffer>
        implements Appendable, Serializable, Comparable<StringBuffer>, CharSequence {
    public StringBuffer() {
        super(16);
    }

    public StringBuffer(int capacity) {
        super(capacity);
    }

    public StringBuffer(String str) {
        super(str.length() + 16);
        append(str);
    }

    public StringBuffer(CharSequence text) {
        super(text.length() + 16);
        append(text);
    }

    public int compareTo(StringBuffer other) {
        return CharSequence.compare(this, other);
    }
}
