package org.assertj.core.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;

/** Compares objects field by field, whatever their own {@code equals} says. */
public class RecursiveComparisonAssert<SELF extends RecursiveComparisonAssert<SELF>>
        extends AbstractAssert<SELF, Object> {
    private final Set<String> ignored = new HashSet<>();
    /** The pairs that are being compared, so that a cycle ends. */
    private final List<Object[]> open = new ArrayList<>();
    private boolean anyOrder;

    RecursiveComparisonAssert(Object actual) {
        super(actual, RecursiveComparisonAssert.class);
    }

    public SELF ignoringFields(String... paths) {
        Collections.addAll(ignored, paths);
        return myself;
    }

    public SELF ignoringCollectionOrder() {
        anyOrder = true;
        return myself;
    }

    boolean equalsActual(Object other) {
        return same(actual, other, "");
    }

    private boolean same(Object left, Object right, String path) {
        if (left == right || ignored.contains(path)
                || open.stream().anyMatch(pair -> pair[0] == left && pair[1] == right)) {
            return true;
        }
        if (left == null || right == null) {
            return false;
        }
        open.add(new Object[] {left, right});
        boolean same = sameParts(left, right, path);
        open.removeLast();
        return same;
    }

    private boolean sameParts(Object left, Object right, String path) {
        if (left instanceof Optional<?> a && right instanceof Optional<?> b) {
            return same(a.orElse(null), b.orElse(null), path);
        }
if (left instanceof Map<?, ?> a && right instanceof Map<?, ?> b) {
    return a.keySet().equals(b.keySet()) && a.keySet().stream().allMatch(key -> same(a.get(key), b.get(key), path));
}
if (left instanceof Iterable && right instanceof Iterable || left.getClass().isArray() && right.getClass().isArray()) {
    BiPredicate<Object, Object> same = (a, b) -> same(a, b, path);
    boolean ordered = !anyOrder
            && !(right instanceof Set && !(right instanceof LinkedHashSet || right instanceof java.util.SortedSet));
    return ordered ? Groups.sameInOrder(Values.list(left), Values.list(right), same)
                   : Groups.sameInAnyOrder(Values.list(left), Values.list(right), same);
}
if (left instanceof Enum || left.getClass().getName().startsWith("java.")) {
    return left.equals(right);
}
Map<String, Object> others = Values.fields(right);
return Values.fields(left).entrySet().stream().allMatch(field -> {
    String inner = path.isEmpty() ? field.getKey() : path + "." + field.getKey();
    return ignored.contains(inner)
            || others.containsKey(field.getKey()) && same(field.getValue(), others.get(field.getKey()), inner);
});
    }
}
