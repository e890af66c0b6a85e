// `op=` and `++` narrow their results, and evaluate their place once (JLS 15.26.2).
public class CompoundAssignment {
    static byte sb = 100;
    static Integer boxed = 5;
    char c = 'a';
    short s = -1;
    String text;
    Object any = "x";
    Long big = 1L << 40;
    static int calls;

    CompoundAssignment self() {
        calls++;
        return this;
    }

    public static void main(String[] args) {
        byte b = 127;
        b++;
        System.out.println(b);
        b -= 200;
        System.out.println(b);
        b *= 1.7;
        System.out.println(b);
        b >>>= 1;
        System.out.println(b);
        b = -1;
        b >>>= 28;
        System.out.println(b);
        b <<= 33L;
        System.out.println(b);
        b /= 0.0;
        System.out.println(b);
        sb += sb;
        System.out.println(sb);
        int i = 7;
        i *= 0.5;
        System.out.println(i);
        i += 3.9f;
        System.out.println(i);
        i %= 2.5;
        System.out.println(i);
        i += 1L << 40;
        System.out.println(i);
        i -= Double.NaN;
        System.out.println(i);
        i += 1e30;
        System.out.println(i);
        long l = Long.MAX_VALUE - 100;
        l += 0f;
        System.out.println(l);
        l = 123456789123L;
        l *= 1f;
        System.out.println(l);
        l >>= 65;
        System.out.println(l);
        float f = 16777216f;
        f++;
        System.out.println(f);
        f += 1.5;
        System.out.println(f);
        double d = 0.1;
        d += 'a';
        d %= 7;
        d--;
        System.out.println(d);
        CompoundAssignment o = new CompoundAssignment();
        o.self().c += 1.9;
        o.self().c++;
        o.self().c ^= 32;
        o.self().s >>>= 10;
        o.self().text += null;
        o.self().text += 'c';
        o.self().text += 1 + 2;
        o.self().any += "y";
        o.self().big >>= 38;
        o.self().big--;
        System.out.println(o.c + " " + o.s + " " + o.text + " " + o.any + " " + o.big + " " + calls);
        char zero = 0;
        System.out.println((int) --zero + " " + (int) zero++ + " " + (int) zero);
        boxed += 3;
        boxed <<= 2;
        System.out.println(boxed++ + " " + ++boxed);
        Character letter = 'y';
        letter++;
        Byte small = 127;
        small++;
        Short little = -32768;
        --little;
        Double real = 1.0;
        real /= 4;
        real++;
        Boolean truth = true;
        truth &= false;
        truth ^= true;
        truth |= Boolean.FALSE;
        System.out.println(letter + " " + small + " " + little + " " + real + " " + truth);
        Integer one = 1000, same = one;
        System.out.println((one++ == same) + " " + one + " " + same);
        String[] words = {"a", null};
        int at = 0;
        words[at++] += at;
        words[at] += words[at--];
        System.out.println(words[0] + words[1] + at);
        Integer[] counts = {1, 2};
        counts[0]++;
        counts[1] *= counts[0]--;
        byte[] bytes = {(byte) 200};
        bytes[0] >>>= 4;
        bytes[0] |= 0x101;
        boolean[] flags = {true};
        flags[0] ^= true;
        System.out.println(counts[0] + " " + counts[1] + " " + bytes[0] + " " + flags[0]);
        int x = 1, y = 2;
        x ^= y ^= x ^= y;
        (x)++;
        ((y)) += 2;
        System.out.println(x + " " + y);
    }
}

// expected output:
// -128
// -72
// -122
// -61
// 15
// 30
// -1
// -56
// 3
// 6
// 1
// 1
// 0
// 2147483647
// 9223372036854775807
// 123456790528
// 61728395264
// 1.6777216E7
// 1.6777218E7
// 5.099999999999994
// C -1 nullnullc3 xy 3 10
// 65535 65535 0
// 32 34
// z -128 32767 1.25 true
// true 1001 1000
// a1nullnull0
// 1 4 -3 false
// 1 3
