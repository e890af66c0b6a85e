// Every form of literal, and the corners of the grammar around them.
public class Literals {
    public static void main(String[] args) {
        System.out.println(0x7fff_ffff + " " + 0xFFFFFFFF + " " + 017 + " " + 0b1010_1010 + " " + 0_7 + " " + -2147483648);
        System.out.println(0x8000000000000000L + " " + -9223372036854775808L + " " + 0777L + " " + 1__000l);
        System.out.println(1. + " " + .5 + " " + 1e+2 + " " + 1E-2f + " " + 2d + " " + 3F + " " + 09.5 + " " + 1_0.0_1);
        System.out.println(0x1p4 + " " + 0x1.8p-1f + " " + 0x.1P0 + " " + 1.4e-45f + " " + 1.00000017881393421514957253748434595763683319091796875001f);
        for (char c : "\b\t\n\f\r\s\"\'\\\0\7\77\377\400".toCharArray()) {
            System.out.print((int) c + " ");
        }
        System.out.println((int) '\u00e9' + " " + '\'' + '"' + " " + "é€😀".length() + " " + "\uuu0041" + "/* no comment */ // nor this");
        int \u0061b = 1, größe = 2, $ = 3, _x = 4;
        System.out.println(ab + größe + $ + _x);
        System.out.println(ab - -ab + +ab - - -ab + (ab) - (int) -1.5 + (ab) + ~-ab + ab+++ab);
        System.out.println((ab < größe) + " " + (ab >> 1 >>> 1 > 0) + " " + (1 + 2 << 3 & 0xF0 | 5 ^ 1) + " " + (true ? 1 : false ? 2 : 3));
        if (ab > 0) if (ab > 9) System.out.println("inner"); else System.out.println("the nearest if");
        ;;
    };
};

// expected output:
// 2147483647 -1 15 170 7 -2147483648
// -9223372036854775808 -9223372036854775808 511 1000
// 1.0 0.5 100.0 0.01 2.0 3.0 9.5 10.01
// 16.0 0.75 0.0625 1.4E-45 1.0000001
// 8 9 10 12 13 32 34 39 92 0 7 63 255 32 48 233 '" 4 A/* no comment */ // nor this
// 10
// 8
// false false 20 1
// the nearest if
