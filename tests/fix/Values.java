// fix: --strategies S1a,S2a
// Values in the place of a null: diamonds, imports, casts and boxes.
package shop;

import java.util.List;
import java.util.Map;
import java.util.Optional;

class Pair<T> {
    T first;

    T first() { return first; }
}

class Sized {
    final int size;

    Sized(int size) { this.size = size; }
}

class Word extends Sized {
    Word(List<String> words) {
        super(Store.find(words).length() + 3);
    }
}

class Store {
    static String find(List<String> words) { return null; }
    static List<String> load() { return null; }

    static int diamond(List<? extends CharSequence> words) {
        int letters = 0;
        for (CharSequence word : words) {
            letters += word.length();
        }
        return letters;
    }

    static String generic(Pair<String> pair) {
        String first = pair.first();
        return first;
    }

    static String factory(Optional<String> name) {
        return name.orElse("none").trim();
    }

    static boolean called() {
        return load().isEmpty();
    }

    static boolean calledLate(boolean wanted) {
        return wanted && load().isEmpty();
    }

    static int cast(String text, Object other) {
        return text.length();
    }

    static int lookUp(Map<String, Integer> stock) {
        return stock.get("tea") + 5;
    }

    static int nullInMap(Map<String, Integer> stock) {
        return stock.get("tea") + 5;
    }

    static int castLate(List<String> names, Object other) {
        return names.isEmpty() ? 0 : names.get(0).length();
    }

    static int boxCall(Long count) {
        return count.intValue() + 5;
    }

    static void increment(Integer[] counts) {
        counts[0]++;
    }
}

class Main {
    static void diamond() { assert Store.diamond(null) == 0; }
    static void generic() { assert Store.generic(null) == null; }
    static void factory() { assert Store.factory(null).equals("none"); }
    static void called() { assert Store.called(); }
    static void calledLate() { assert Store.calledLate(true); }
    static void cast() { assert Store.cast(null, "four") == 4; }
    static void lookUp() { assert Store.lookUp(Map.of()) == 5; }
    static void nullInMap() { assert Store.nullInMap(java.util.Collections.singletonMap("tea", null)) == 5; }
    static void castLate() {
        assert Store.castLate(List.of("ab"), 7) == 2 && Store.castLate(java.util.Arrays.asList((String) null), "four") == 4;
    }

    static void boxCall() { assert Store.boxCall(null) == 4; }
    static void increment() { Integer[] counts = {null}; Store.increment(counts); assert counts[0] == 1; }
    static void superCall() { assert new Word(null).size == 3; }
}
