package brvm.junit;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Lists and runs the JUnit 3, 4 and 5 tests of a class, one test a lap. */
public final class Launcher {
    private Launcher() {}

    /** Each test as its name, a tab, and {@code run}, {@code skip} or {@code params}. Runs none of the class's code. */
    public static String[] methods(Class<?> type) {
        List<String> lines = new ArrayList<>();
        if (!Modifier.isAbstract(type.getModifiers())) {
            if (Junit3.owns(type)) {
                for (String name : Junit3.names(type)) {
                    lines.add(name + "\trun");
                }
            } else {
                Junit4.list(type, lines);
            }
            Junit5.list(type, "", false, lines);
        }
        return lines.toArray(new String[0]);
    }

    /** The cases of a {@code params} test, counted from 1, in the form of {@link #methods}. */
    public static String[] cases(Class<?> type, String name) throws Throwable {
        Method vintage = Junit4.find(type, name);
        int count = vintage != null ? Junit4.rows(type).size() : new Junit5(type, name).countCases();
        String[] lines = new String[count];
        for (int i = 0; i < count; i++) {
            lines[i] = name + "[" + (i + 1) + "]\trun";
        }
        return lines;
    }

    /** {@link #methods} with the cases of each {@code params} test in its place. */
    public static String[] list(Class<?> type) {
        List<String> lines = new ArrayList<>();
        for (String line : methods(type)) {
            if (!line.endsWith("\tparams")) {
                lines.add(line);
                continue;
            }
            String name = line.substring(0, line.indexOf('\t'));
            try {
                Collections.addAll(lines, cases(type, name));
            } catch (Throwable broken) {
                // Running the test meets the same failure, and reports it.
                lines.add(name + "\trun");
            }
        }
        return lines.toArray(new String[0]);
    }

    /** Runs one test or case, or all cases of a test. False means that an assumption skipped it. */
    public static boolean run(Class<?> type, String name) throws Throwable {
        int index = 0;
        if (name.endsWith("]")) {
            int bracket = name.lastIndexOf('[');
            index = Integer.parseInt(name.substring(bracket + 1, name.length() - 1));
            name = name.substring(0, bracket);
        }
        if (Junit3.owns(type) && Junit3.has(type, name)) {
            Junit3.create(type, name).runBare();
            return true;
        }
        Method vintage = Junit4.find(type, name);
        try {
            if (vintage != null) {
                new Junit4(type, vintage).run(index);
            } else {
                new Junit5(type, name).run(index);
            }
            return true;
        } catch (org.junit.internal.AssumptionViolatedException | org.opentest4j.TestAbortedException skipped) {
            return false;
        }
    }
}
