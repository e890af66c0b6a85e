package java.text;

import java.io.Serializable;

/** Turns values into text and back. */
public abstract class Format implements Serializable, Cloneable {
    /** Names a part of a formatted value. */
    public static class Field extends AttributedCharacterIterator.Attribute {
        protected Field(String name) {
            super(name);
        }
    }

    protected Format() {}

    public final String format(Object value) {
        return format(value, new StringBuffer(), new FieldPosition(0)).toString();
    }

    public abstract StringBuffer format(Object value, StringBuffer out, FieldPosition field);

    public AttributedCharacterIterator formatToCharacterIterator(Object value) {
        throw brvm.vm.Vm.unsupported("java.text.Format.formatToCharacterIterator");
    }

    public abstract Object parseObject(String text, ParsePosition position);

    public Object parseObject(String text) throws ParseException {
        ParsePosition position = new ParsePosition(0);
        Object value = parseObject(text, position);
        if (position.index == 0) {
            throw new ParseException("Format.parseObject(String) failed", position.errorIndex);
        }
        return value;
    }

    public Object clone() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }
}
