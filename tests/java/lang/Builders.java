import java.util.Random;
import java.util.concurrent.Callable;

// StringBuilder under a seeded random sequence of edits, with its capacities and its messages.
public class Builders {
    static void show(Callable<Object> action) {
        try {
            System.out.println(action.call());
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) {
        Random random = new Random(2);
        StringBuilder text = new StringBuilder();
        int digest = 0;
        for (int round = 0; round < 600; round++) {
            int a = random.nextInt(text.length() + 3) - 1, b = a + random.nextInt(6) - 1;
            try {
                switch (random.nextInt(11)) {
                    case 0 -> text.append(random.nextLong() >> random.nextInt(64));
                    case 1 -> text.append(random.nextFloat()).append(true).append((String) null);
                    case 2 -> text.appendCodePoint(0x1f600 + round % 9);
                    case 3 -> text.insert(a, b);
                    case 4 -> text.delete(a, b);
                    case 5 -> text.deleteCharAt(a);
                    case 6 -> text.replace(a, b, "xy");
                    case 7 -> text.reverse();
                    case 8 -> text.setCharAt(a, 'q');
                    case 9 -> text.setLength(Math.max(b, 0));
                    default -> digest += text.indexOf("1", a) * text.lastIndexOf("2", b);
                }
            } catch (StringIndexOutOfBoundsException e) {
                digest++;
            }
            digest = digest * 31 + text.toString().hashCode() + text.capacity();
        }
        System.out.println(digest);
        show(() -> new StringBuilder("abc").charAt(3));
        show(() -> new StringBuilder("abc").deleteCharAt(3));
        show(() -> new StringBuilder("abc").insert(4, "x"));
        show(() -> new StringBuilder("abc").delete(2, 1));
        show(() -> new StringBuilder("abc").substring(1, 9));
        show(() -> new StringBuilder(-1));
        show(() -> {
            new StringBuilder().setLength(-1);
            return null;
        });
        show(()
                        -> new StringBuffer("ab")
                                .repeat("-", 3)
                                .append(Long.MIN_VALUE)
                                .insert(0, 1.5)
                                .compareTo(new StringBuffer("1")));
    }
}

// expected output:
// -1163746605
// java.lang.StringIndexOutOfBoundsException: Index 3 out of bounds for length 3
// java.lang.StringIndexOutOfBoundsException: Index 3 out of bounds for length 3
// java.lang.StringIndexOutOfBoundsException: Range [4, 3) out of bounds for length 3
// java.lang.StringIndexOutOfBoundsException: Range [2, 1) out of bounds for length 3
// java.lang.StringIndexOutOfBoundsException: Range [1, 9) out of bounds for length 3
// java.lang.NegativeArraySizeException: -1
// java.lang.StringIndexOutOfBoundsException: String index out of range: -1
// 27
