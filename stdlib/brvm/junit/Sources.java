package brvm.junit;

import brvm.vm.Reflect;
import java.lang.annotation.Annotation;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.BaseStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.*;
import org.junit.platform.commons.JUnitException;
import org.junit.platform.commons.PreconditionViolationException;

/** Gathers the rows of arguments of a parameterised test from its annotations. */
final class Sources {
    private final Class<?> type;
    private final Object instance;
    private final Method test;
    private final List<Object[]> rows = new ArrayList<>();

    /** The instance is null unless the class has a per-class life cycle. */
    Sources(Class<?> type, Object instance, Method test) {
        this.type = type;
        this.instance = instance;
        this.test = test;
    }

    List<Object[]> rows() throws Throwable {
        addAll(test.getDeclaredAnnotations());
        if (rows.isEmpty() && !Members.find(test, ParameterizedTest.class).allowZeroInvocations()) {
            throw new PreconditionViolationException("Configuration error: You must configure at least one set of "
                    + "arguments for this @ParameterizedTest");
        }
        return rows;
    }

    private void addAll(Annotation[] annotations) throws Throwable {
        for (Annotation annotation : annotations) {
            if (annotation instanceof MethodSource source) {
                for (String name : source.value()) {
                    addRows(call(name.isBlank() ? test.getName() : name));
                }
            } else if (annotation instanceof CsvSource source) {
                Csv.addRows(source, rows);
            } else if (annotation instanceof CsvFileSource source) {
                Csv.addRows(source, type, rows);
            } else if (annotation instanceof ArgumentsSource source) {
                ArgumentsProvider provider =
                        (ArgumentsProvider) Reflect.construct(source.value().getDeclaredConstructor());
                addRows(provider.provideArguments(new Invocation(type, test, 0)));
            } else if (annotation instanceof ValueSource source) {
                addValues(source);
            } else if (annotation instanceof EnumSource source) {
                addConstants(source);
            } else if (annotation instanceof FieldSource source) {
                for (String name : source.value().length == 0 ? new String[] {test.getName()} : source.value()) {
                    addRows(read(name));
                }
            } else if (annotation instanceof NullSource) {
                rows.add(new Object[1]);
            } else if (annotation instanceof EmptySource) {
                rows.add(new Object[] {empty(test.getParameterTypes()[0])});
            } else if (annotation instanceof MethodSources group) {
                addAll(group.value());
            } else if (annotation instanceof CsvSources group) {
                addAll(group.value());
            } else if (annotation instanceof ValueSources group) {
                addAll(group.value());
            } else if (annotation instanceof EnumSources group) {
                addAll(group.value());
            } else if (annotation instanceof FieldSources group) {
                addAll(group.value());
            } else if (annotation instanceof NullAndEmptySource || !Members.isBuiltIn(annotation.annotationType())) {
                addAll(annotation.annotationType().getDeclaredAnnotations());
            }
        }
    }

    private void addRows(Object made) {
        for (Object element : elements(made)) {
            if (element instanceof Arguments arguments) {
                rows.add(arguments.get());
            } else if (element instanceof Object[] row && !row.getClass().getComponentType().isArray()) {
                rows.add(row);
            } else {
                rows.add(new Object[] {element});
            }
        }
    }

    private void addValues(ValueSource source) {
        Object[] lists = {source.shorts(), source.bytes(), source.ints(), source.longs(), source.floats(),
                source.doubles(), source.chars(), source.booleans(), source.strings(), source.classes()};
        for (Object list : lists) {
            addRows(list);
        }
    }

    private void addConstants(EnumSource source) {
        Class<?> kind = source.value() == NullEnum.class ? test.getParameterTypes()[0] : source.value();
        boolean started = source.from().isEmpty();
        for (Object constant : kind.getEnumConstants()) {
            String name = ((Enum<?>) constant).name();
            started |= name.equals(source.from());
            if (started && selects(source, name)) {
                rows.add(new Object[] {constant});
            }
            if (name.equals(source.to())) {
                break;
            }
        }
    }

    private static boolean selects(EnumSource source, String name) {
        boolean literal = source.mode() == EnumSource.Mode.INCLUDE || source.mode() == EnumSource.Mode.EXCLUDE;
        int hits = 0;
        for (String given : source.names()) {
            if (literal ? name.equals(given) : name.matches(given)) {
                hits++;
            }
        }
        return source.names().length == 0 || switch (source.mode()) {
            case INCLUDE, MATCH_ANY -> hits > 0;
            case EXCLUDE, MATCH_NONE -> hits == 0;
            case MATCH_ALL -> hits == source.names().length;
        };
    }

    private Class<?> ownerOf(String reference) throws ClassNotFoundException {
        int hash = reference.indexOf('#');
        return hash < 0 ? type : Class.forName(reference.substring(0, hash));
    }

    private Object call(String reference) throws Throwable {
        Class<?> owner = ownerOf(reference);
        String name = reference.substring(reference.indexOf('#') + 1).replace("()", "");
        Method factory = factory(owner, name);
        if (factory == null) {
            throw new PreconditionViolationException(
                    "Could not find factory method [" + name + "] in class [" + owner.getName() + "]");
        }
        if (!Modifier.isStatic(factory.getModifiers()) && !owner.isInstance(instance)) {
            throw new PreconditionViolationException("Method '" + factory
                    + "' must be static unless the test class is annotated with @TestInstance(Lifecycle.PER_CLASS)");
        }
        return Reflect.invoke(factory, instance);
    }

    private static Method factory(Class<?> owner, String name) {
        if (owner == null) {
            return null;
        }
        for (Method method : owner.getDeclaredMethods()) {
            if (method.getName().equals(name) && method.getParameterCount() == 0
                    && method.getReturnType() != void.class) {
                return method;
            }
        }
        Method found = factory(owner.getSuperclass(), name);
        for (Class<?> parent : owner.getInterfaces()) {
            if (found == null) {
                found = factory(parent, name);
            }
        }
        return found;
    }

    private Object read(String reference) throws Throwable {
        String name = reference.substring(reference.indexOf('#') + 1);
        for (Class<?> owner = ownerOf(reference); owner != null; owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
                if (field.getName().equals(name)) {
                    Object value = Members.read(field, instance);
                    return value instanceof Supplier<?> supplier ? supplier.get() : value;
                }
            }
        }
        throw new PreconditionViolationException(
                "Could not find field named [" + name + "] in class [" + ownerOf(reference).getName() + "]");
    }

    private static Object empty(Class<?> kind) throws Throwable {
        if (kind == String.class) {
            return "";
        }
        if (kind.isArray()) {
            return Array.newInstance(kind.getComponentType(), 0);
        }
        if (kind == List.class || kind == Collection.class) {
            return Collections.emptyList();
        }
        if (kind == Set.class) {
            return Collections.emptySet();
        }
        if (kind == Map.class) {
            return Collections.emptyMap();
        }
        if (kind == SortedSet.class || kind == NavigableSet.class) {
            return new TreeSet<>();
        }
        if (kind == SortedMap.class || kind == NavigableMap.class) {
            return new TreeMap<>();
        }
        if (Collection.class.isAssignableFrom(kind) || Map.class.isAssignableFrom(kind)) {
            return Reflect.construct(kind.getDeclaredConstructor());
        }
        throw new PreconditionViolationException(
                "@EmptySource cannot provide an empty argument of type [" + kind.getName() + "]");
    }

    /** The elements of an array, a stream, an iterable or an iterator. */
    static List<Object> elements(Object made) {
        List<Object> elements = new ArrayList<>();
        if (made != null && made.getClass().isArray()) {
            for (int i = 0, length = Array.getLength(made); i < length; i++) {
                elements.add(Array.get(made, i));
            }
            return elements;
        }
        if (made instanceof Stream<?> stream) {
            return Arrays.asList(stream.toArray());
        }
        Object source = made instanceof Iterable<?> iterable ? iterable.iterator() : made;
if (made instanceof BaseStream<?, ?> stream) {
    source = stream.iterator();
}
if (!(source instanceof Iterator<?> iterator)) {
    throw new JUnitException("Cannot convert " + made + " into a Stream");
}
while (iterator.hasNext()) {
    elements.add(iterator.next());
}
return elements;
    }
}
