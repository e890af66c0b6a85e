// String conversion of every type, and when `toString` runs.
public class Concatenation {
    static class Counter {
        int shown;

        public String toString() {
            return "#" + ++shown;
        }
    }

    public static void main(String[] args) {
        byte b = -1;
        short s = 2;
        char c = 'c';
        long l = 1L << 40;
        float f = 1.1f;
        double d = 1e-5;
        Object nothing = null;
        String none = null;
        char[] noChars = null;
        System.out.println("" + b + s + c + l + f + d + true + nothing + none + noChars);
        System.out.println(b + s + c + "|" + (b + s) + c + (char) (c + 1) + (c + 1));
        System.out.println(none + none);
        none += (String) null;
        System.out.println(none.length());
        Object hollow = new Object() {
            public String toString() {
                return null;
            }
        };
        System.out.println("<" + hollow + ">");
        Counter counter = new Counter();
        System.out.println(counter + " " + counter + ("[" + counter + "]") + counter.shown);
        StringBuilder builder = new StringBuilder("a");
        System.out.println("" + builder + builder.append("b") + builder);
        String text = "x";
        text += text += "y";
        text = text + (text = "z") + text;
        System.out.println(text);
        text += 1 + 1;
        text += 'a' + 'b';
        text += (char) 955;
        text += 0.5f;
        System.out.println(text + text.length());
        try {
            System.out.println("a" + new Object() {
                public String toString() {
                    throw new IllegalStateException("refused");
                }
            });
        } catch (IllegalStateException e) {
            System.out.println(e.getMessage());
        }
        Character boxed = 'b';
        Integer one = 1;
        System.out.println(boxed + one + "" + boxed + one);
    }
}

// expected output:
// -12c10995116277761.11.0E-5truenullnullnull
// 100|1cd100
// nullnull
// 8
// <null>
// #1 #2[#3]3
// aabab
// xxyzz
// xxyzz2195λ0.513
// refused
// 99b1
