package org.assertj.core.api;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Compares lists by a given idea of equal elements. */
final class Groups {
    private Groups() {}

    static int indexOf(List<?> list, Object wanted, int from, BiPredicate<Object, Object> same) {
        for (int i = from; i < list.size(); i++) {
            if (same.test(list.get(i), wanted)) {
                return i;
            }
        }
        return -1;
    }

    static boolean holdsAt(List<?> list, List<?> run, int at, BiPredicate<Object, Object> same) {
        return at >= 0 && at + run.size() <= list.size()
                && IntStream.range(0, run.size()).allMatch(i -> same.test(list.get(at + i), run.get(i)));
    }

    static boolean sameInOrder(List<?> left, List<?> right, BiPredicate<Object, Object> same) {
        return left.size() == right.size() && holdsAt(left, right, 0, same);
    }

    static boolean sameInAnyOrder(List<?> left, List<?> right, BiPredicate<Object, Object> same) {
        List<?> rest = new ArrayList<>(left);
        for (Object wanted : right) {
            int index = indexOf(rest, wanted, 0, same);
            if (index < 0) {
                return false;
            }
            rest.remove(index);
        }
        return rest.isEmpty();
    }
}
