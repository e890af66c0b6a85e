package java.text;

/** Asks where one field of a formatted value ends up. */
public class FieldPosition {
    private final Format.Field attribute;
    private final int field;
    private int begin;
    private int end;

    public FieldPosition(int field) {
        this(null, field);
    }

    public FieldPosition(Format.Field attribute) {
        this(attribute, -1);
    }

    public FieldPosition(Format.Field attribute, int field) {
        this.attribute = attribute;
        this.field = field;
    }

    public Format.Field getFieldAttribute() {
        return attribute;
    }

    public int getField() {
        return field;
    }

    public int getBeginIndex() {
        return begin;
    }

    public int getEndIndex() {
        return end;
    }

    public void setBeginIndex(int index) {
        begin = index;
    }

    public void setEndIndex(int index) {
        end = index;
    }

    void clear() {
        begin = end = 0;
    }

    /** Keeps the first place of the wanted field, which is known by its number or by its attribute's name. */
    void note(int field, String name, int begin, int end) {
        if (this.end == this.begin
                && (attribute == null ? field >= 0 && field == this.field : attribute.getName().equals(name))) {
            this.begin = begin;
            this.end = end;
        }
    }

    public boolean equals(Object other) {
        return other instanceof FieldPosition position && attribute == position.attribute && field == position.field
                && begin == position.begin && end == position.end;
    }

    public int hashCode() {
        return field << 24 | begin << 16 | end;
    }

    public String toString() {
        return getClass().getName() + "[field=" + field + ",attribute=" + attribute + ",beginIndex=" + begin
                + ",endIndex=" + end + "]";
    }
}
