import java.util.Arrays;

// The properties and case mappings of characters, over Latin-1 and a sample of the rest of Unicode.
public class Characters {
    public static void main(String[] args) {
        int[] digests = new int[5];
        for (int c = 0; c <= Character.MAX_CODE_POINT; c += c < 0x250 ? 1 : c < 0x20000 ? 97 : 30011) {
            boolean[] tests = {Character.isLetter(c), Character.isDigit(c), Character.isLowerCase(c),
                    Character.isUpperCase(c), Character.isWhitespace(c), Character.isAlphabetic(c),
                    Character.isJavaIdentifierPart(c)};
            int[] results = {Arrays.hashCode(tests), Character.getType(c), Character.toUpperCase(c),
                    Character.toLowerCase(c), Character.digit(c, 36)};
            for (int i = 0; i < digests.length; i++) {
                digests[i] = digests[i] * 31 + results[i];
            }
        }
        System.out.println(Arrays.toString(digests));
        System.out.println(Character.getNumericValue('z') + " " + Character.getNumericValue('٣') + " "
                + Character.getNumericValue('?'));
        System.out.println(Character.toTitleCase('ǆ') + " " + Character.toUpperCase('ß') + " "
                + Character.toUpperCase('ᾀ') + " " + Character.forDigit(11, 16));
        System.out.println(Character.isLetter(-1) + " " + Character.getType('\ud800') + " "
                + (Character.valueOf('a') == Character.valueOf('a')));
    }
}

// expected output:
// [1726897820, -462214825, 310502205, -1873389672, -1334494858]
// 35 3 -1
// ǅ ß ᾈ b
// false 19 true
