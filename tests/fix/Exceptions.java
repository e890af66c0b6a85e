// fix: --models exception --strategies S3,S4b
// Other unchecked exceptions: a statement, a declaration, a lambda and a field.
import java.util.Iterator;
import java.util.List;
import java.util.function.IntSupplier;

class Parser {
    int sum;

    void add(List<String> words) {
        for (String word : words) sum += Integer.parseInt(word);
    }

    int declared(String word) {
        final int number = Integer.parseInt(word);
        return number + 1;
    }

    int captured(Iterator<Integer> numbers) {
        int number = numbers.next();
        IntSupplier later = () -> number + 5;
        return later.getAsInt();
    }

    List<Integer> all(List<String> words) {
        return words.stream().map(word -> Integer.parseInt(word)).toList();
    }
}

class Settings {
    int port = Integer.parseInt("none");
}

class Main {
    static void add() { Parser p = new Parser(); p.add(List.of("1", "x", "2")); assert p.sum == 3; }
    static void declared() { assert new Parser().declared("x") == 1; }
    static void captured() { assert new Parser().captured(List.<Integer>of().iterator()) == 5; }
    static void all() { assert new Parser().all(List.of("x")).equals(List.of(-1)); }
    static void field() { assert new Settings().port == 0; }
}
