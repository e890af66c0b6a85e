// Operands are evaluated left to right, and keep their values while later ones change the variables (JLS 15.7).
public class EvaluationOrder {
    static StringBuilder log = new StringBuilder();
    static int counter;
    int field;
    EvaluationOrder next;

    static <T> T t(String tag, T value) {
        log.append(tag);
        return value;
    }

    static int n(int value) {
        log.append(value);
        return value;
    }

    static void flush(Object result) {
        System.out.println(log + " -> " + result);
        log.setLength(0);
    }

    static int three(int a, int b, int c) {
        return a * 100 + b * 10 + c;
    }

    int plus(int a) {
        return field + a;
    }

    static int bump() {
        return ++counter;
    }

    public static void main(String[] args) {
        int i = 2;
        System.out.println((i = 3) * i + " " + (i + (i = 5) + i) + " " + (i++ + i++ * --i) + " " + i);
        i = 1;
        System.out.println(three(i, i = 2, i++) + " " + three(i++, i++, i) + " " + i);
        i = 0;
        i = i++;
        System.out.println(i);
        i += i++ + ++i;
        System.out.println(i);
        i -= i = 7;
        System.out.println(i);
        int[] a = {0, 1, 2, 3}, b = {10, 11, 12, 13}, first = a;
        i = 1;
        a[i] = i = 3;
        a[i--] = a[i--] + a[i];
        System.out.println(a[(a = b)[0] - 9] + " " + java.util.Arrays.toString(first));
        a = first;
        a[0] = (a = b)[1];
        System.out.println(first[0] + " " + b[0]);
        flush(n(1) + n(2) * n(3) - n(4));
        flush(t("a", first)[n(1)] = n(9));
        flush(t("a", first)[n(1)] += n(2));
        flush(n(1) < n(2) == n(3) > n(4));
        flush(new int[n(1)][n(2)][n(3)].length);
        flush(new int[] {n(3), n(2), n(1)}[n(0)]);
        EvaluationOrder x = new EvaluationOrder(), y = new EvaluationOrder(), z = x;
        y.field = 100;
        System.out.println(z.plus((z = y).field));
        z = x;
        z.next = z = y;
        System.out.println((x.next == y) + " " + (y.next == null));
        counter = 10;
        counter += bump();
        System.out.println(counter + " " + (counter + bump()) + " " + (bump() + counter));
        EvaluationOrder nothing = null;
        try {
            nothing.plus(n(1));
        } catch (NullPointerException e) {
            flush("call");
        }
        try {
            nothing.field = n(2);
        } catch (NullPointerException e) {
            flush("store");
        }
        try {
            nothing.field += n(3);
        } catch (NullPointerException e) {
            flush("update");
        }
        int[] none = null;
        try {
            none[n(4)] = n(5);
        } catch (NullPointerException e) {
            flush("element");
        }
        try {
            first[n(6)] = n(7);
        } catch (ArrayIndexOutOfBoundsException e) {
            flush(e.getMessage());
        }
        try {
            first[n(8)] += n(9);
        } catch (ArrayIndexOutOfBoundsException e) {
            flush(e.getMessage());
        }
        try {
            flush(new int[n(-1)][n(2)]);
        } catch (NegativeArraySizeException e) {
            flush(e.getMessage());
        }
        try {
            i = n(1) / n(0) + n(2);
        } catch (ArithmeticException e) {
            flush(e.getMessage());
        }
        flush(t("s", nothing).counter + t("m", nothing).three(n(1), n(2), n(3)));
        long wide = 1;
        System.out.println(wide + (wide = 5) + (int) wide + (wide <<= 2));
        boolean flag = false;
        System.out.println((flag == (flag = true)) + " " + (flag ^ (flag = false)) + " " + (flag | (flag = true)));
        i = 4;
        System.out.println((i < (i = 9)) + " " + (i > 0 ? i : (i = 1)) + (i = 2) + i);
    }
}

// expected output:
// 9 13 41 6
// 122 345 5
// 0
// 2
// -5
// 3 [0, 3, 2, 5]
// 11 10
// 1234 -> 3
// a19 -> 9
// a12 -> 11
// 1234 -> false
// 123 -> 1
// 3210 -> 3
// 100
// true true
// 21 43 46
// 1 -> call
// 2 -> store
//  -> update
// 45 -> element
// 67 -> Index 6 out of bounds for length 4
// 8 -> Index 8 out of bounds for length 4
// -12 -> -1
// 10 -> / by zero
// sm123 -> 146
// 31
// false true true
// true 922
