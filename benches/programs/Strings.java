import java.util.HashMap;
import java.util.Map;

/** Building, searching, splitting, parsing and formatting text. */
public class Strings {
    static final String[] WORDS = "a lap meets its null and the bandit pulls one arm then Another".split(" ");

    static String line(int number) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < 8; i++) {
            line.append(WORDS[(number + i * i) % WORDS.length]).append('=').append(number * i % 1000).append(',');
        }
        return line.toString();
    }

    static int vowels(String text) {
        int count = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isLetter(c) && "aeiou".indexOf(Character.toLowerCase(c)) >= 0) {
                count++;
            }
        }
        return count;
    }

    static long run(int rounds) {
        Map<String, Integer> totals = new HashMap<>();
        long digest = 0;
        for (int number = 0; number < 100 * rounds; number++) {
            String line = line(number);
            for (String field : line.split(",")) {
                int equals = field.indexOf('=');
                String key = field.substring(0, equals).toUpperCase() + "/" + number % 10;
                totals.merge(key, Integer.parseInt(field.substring(equals + 1)), Integer::sum);
            }
            String mirrored = new StringBuilder(line.replace("=", " is ").trim()).reverse().toString();
            if (mirrored.startsWith(",0") || line.contains("null=1")) {
                mirrored = String.format("%5d:%s", number, mirrored);
            }
            digest = 31 * digest + vowels(line) + mirrored.hashCode() + Integer.signum(line.compareTo(mirrored));
        }
        return digest + totals.hashCode();
    }

    public static void main(String[] args) {
        System.out.println(run(args.length > 0 ? Integer.parseInt(args[0]) : 200));
    }
}
