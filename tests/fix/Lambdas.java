// fix: --strategies S2a,S3,S4a,S4b
// Expression lambdas, method references and switch expressions.
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

enum Size { SMALL, LARGE }

class Texts {
    static void print(List<String> words, StringBuilder out) {
        words.forEach(word -> out.append(word.trim()));
    }

    static List<String> upper(List<String> words) {
        return words.stream().map(word -> word.toUpperCase()).toList();
    }

    static List<Integer> lengths(List<Supplier<String>> sources) {
        return sources.stream()
                .map(source -> source.get().length() + 5)
                .toList();
    }

    static Supplier<String> bound(String text) {
        return text::trim;
    }

    static int returned(Size size, String text) {
        return switch (size) {
            case SMALL -> text.length() + 5;
            case LARGE -> 100;
        };
    }

    static String assigned(Size size, String text) {
        int width = switch (size) {
            case SMALL -> text.length();
            case LARGE -> {
                int half = 50;
                yield half * 2;
            }
        };
        return "width " + width;
    }

    static String argument(int kind, String text) {
        return String.valueOf(switch (kind) {
            case 0:
                yield text.length();
            default:
                yield 1;
        });
    }
}

class Main {
    static void print() {
        StringBuilder out = new StringBuilder();
        Texts.print(Arrays.asList(" a", null, "b "), out);
        assert out.toString().equals("ab");
    }

    static void upper() { assert Texts.upper(Arrays.asList("a", null)).equals(Arrays.asList("A", null)); }
    static void lengths() { assert Texts.lengths(List.of(() -> null)).equals(List.of(0)); }
    static void bound() { Supplier<String> text = Texts.bound(null); assert text != null && text.get().isEmpty(); }
    static void returned() { assert Texts.returned(Size.SMALL, null) == -1; }
    static void assigned() { assert Texts.assigned(Size.SMALL, null) == null && Texts.assigned(Size.LARGE, null) != null; }
    static void argument() { assert Texts.argument(0, null) == null && Texts.argument(1, null) != null; }
}
