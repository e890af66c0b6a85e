package brvm.vm;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;

/** Values and stack traces as text for people. */
public final class Display {
    private static final int MAX_ELEMENTS = 6;
    private static final int MAX_TEXT = 60;
    private static final int MAX_DEPTH = 2;

    private Display() {}

    /** What {@code printStackTrace} prints. */
    public static String trace(Throwable throwable) {
        StringWriter text = new StringWriter();
        throwable.printStackTrace(new PrintWriter(text));
        return text.toString();
    }

    /** Hands what ended {@code main} to the thread's handler, which prints it unless the program has set its own. */
    public static Throwable uncaught(Throwable throwable) {
        Thread thread = Thread.currentThread();
        thread.getUncaughtExceptionHandler().uncaughtException(thread, throwable);
        return throwable;
    }

    /** The class and the message, as a class that overrides {@code getMessage} would have them. */
    public static String headline(Throwable throwable) {
        return throwable.toString();
    }

    /** A short value on one line, for a debugger. */
    public static String show(Object value) {
        return show(value, 0);
    }

    private static String show(Object value, int depth) {
        if (value == null) {
            return "null";
        }
        if (value instanceof String text) {
            return '"' + shortened(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
        }
        if (value instanceof Character c) {
            return "'" + shortened(c.toString()) + "'";
        }
        try {
            if (value.getClass().isArray()) {
                return showArray(value, depth);
            }
            if (value instanceof Collection<?> elements) {
                return showAll("[", elements.iterator(), elements.size(), "]", depth);
            }
            if (value instanceof Map<?, ?> map) {
                return showAll("{", map.entrySet().iterator(), map.size(), "}", depth);
            }
            if (value instanceof Map.Entry<?, ?> entry && depth <= MAX_DEPTH) {
                return show(entry.getKey(), depth + 1) + "=" + show(entry.getValue(), depth + 1);
            }
            if (hasOwnText(value.getClass())) {
                return shortened(String.valueOf(value.toString()));
            }
        } catch (RuntimeException | StackOverflowError broken) {
            // An object in the middle of a failure may be unable to describe itself.
        }
        return showFields(value, depth);
    }

    private static boolean hasOwnText(Class<?> type) {
        try {
            return type.getMethod("toString").getDeclaringClass() != Object.class;
        } catch (NoSuchMethodException e) {
            return false;
        }
    }

    private static String shortened(String text) {
        String start = text.length() > MAX_TEXT ? text.substring(0, MAX_TEXT) + "..." : text;
        return start.replace("\n", "\\n").replace("\r", "\\r").replace("\t", "\\t");
    }

    private static String showArray(Object array, int depth) {
        int length = Array.getLength(array);
        ArrayList<Object> first = new ArrayList<>();
        for (int i = 0; i < length && i < MAX_ELEMENTS; i++) {
            first.add(Array.get(array, i));
        }
        return showAll("[", first.iterator(), length, "]", depth);
    }

    private static String showAll(String open, Iterator<?> elements, int size, String close, int depth) {
        StringBuilder text = new StringBuilder(open);
        int shown = 0;
        for (; depth < MAX_DEPTH && shown < MAX_ELEMENTS && elements.hasNext(); shown++) {
            text.append(shown == 0 ? "" : ", ").append(show(elements.next(), depth + 1));
        }
        if (shown < size) {
            text.append(shown == 0 ? "" : ", ").append("... ").append(size).append(" in all");
        }
        return text.append(close).toString();
    }

    private static String showFields(Object value, int depth) {
        Class<?> type = value.getClass();
        if (type.isHidden()) {
            return "a lambda";
        }
        StringBuilder text =
                new StringBuilder(type.isAnonymousClass() ? type.getName() : type.getSimpleName()).append('{');
        int shown = 0;
        for (; type.getClassLoader() != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (Modifier.isStatic(field.getModifiers())) {
                    continue;
                }
                text.append(shown == 0 ? "" : ", ");
                if (depth >= MAX_DEPTH || shown++ == MAX_ELEMENTS) {
                    return text.append("...}").toString();
                }
                text.append(field.getName()).append('=').append(show(Reflect.get(field, value), depth + 1));
            }
        }
        return text.append('}').toString();
    }
}
