// The three phases of overload resolution, and the most specific method (JLS 15.12.2).
import java.io.Serializable;
import java.util.*;

public class Overloads {
    static String a(int x) {
        return "int";
    }

    static String a(long x) {
        return "long";
    }

    static String a(double x) {
        return "double";
    }

    static String a(char x) {
        return "char";
    }

    static String a(Object x) {
        return "Object";
    }

    static String b(long x) {
        return "long";
    }

    static String b(Integer x) {
        return "Integer";
    }

    static String b(int... x) {
        return "int...";
    }

    static String c(Object x) {
        return "Object";
    }

    static String c(Number x) {
        return "Number";
    }

    static String c(Long x) {
        return "Long";
    }

    static String c(int... x) {
        return "int...";
    }

    static String d(Object x) {
        return "Object";
    }

    static String d(CharSequence x) {
        return "CharSequence";
    }

    static String d(String x) {
        return "String";
    }

    static String e(float x) {
        return "float";
    }

    static String e(short x) {
        return "short";
    }

    static String f(Collection<?> x) {
        return "Collection";
    }

    static <T> String f(List<T> x) {
        return "List";
    }

    static <T> String f(T x) {
        return "T";
    }

    static String g(Object... x) {
        return "Object...";
    }

    static String g(String... x) {
        return "String...";
    }

    static String g(String x, int y) {
        return "String,int";
    }

    static String h(Object[] x) {
        return "Object[]";
    }

    static String h(Serializable x) {
        return "Serializable";
    }

    static <T extends Number> String i(T x) {
        return "Number";
    }

    static <T> String i(T x) {
        return "any";
    }

    static String j(int x, long y) {
        return "int,long";
    }

    static String j(long x, long y) {
        return "long,long";
    }

    static String j(Object x, Object y) {
        return "objects";
    }

    static <T> String erased(T t) {
        return d(t);
    }

    static class Base {
        String m(int x) {
            return "Base int";
        }

        private String m(char x) {
            return "Base char";
        }
    }

    static class Sub extends Base {
        String m(double x) {
            return "Sub double";
        }
    }

    public static void main(String[] args) {
        byte small = 1;
        System.out.println(a(small) + " " + a('c') + " " + a('c' + 1) + " " + a(1L) + " " + a(1f) + " " + a(true) + " "
                + a((Integer) 1) + " " + a(null));
        System.out.println(
                b(1) + " " + b((Integer) 1) + " " + b((Short) (short) 1) + " " + b() + " " + b(1, 2) + " " + b('c'));
        System.out.println(c(1) + " " + c(1L) + " " + c('c') + " " + c(new int[0]));
        System.out.println(d(null) + " " + d(new StringBuilder()) + " " + d((Object) "s") + " " + erased("s") + " "
                + d(args.length > 0 ? "s" : new StringBuilder()));
        System.out.println(e(small) + " " + e(1) + " " + e('c') + " " + e(1L));
        System.out.println(f(new ArrayList<String>()) + " " + f(Set.of()) + " " + f("s") + " " + f(new ArrayList<>())
                + " " + f(1));
        System.out.println(g() + " " + g("a") + " " + g("a", 1) + " " + g("a", 1L) + " " + g(args));
        System.out.println(h(args) + " " + h(new int[0]) + " " + h(new int[0][]) + " " + i(1) + " " + i("s"));
        System.out.println(j(1, 1) + " " + j(1L, 1) + " " + j((Integer) 1, (Integer) 1) + " " + j(1, 1.0));
        System.out.println(
                new Sub().m(1) + " " + new Sub().m(1L) + " " + new Sub().m('c') + " " + ((Base) new Sub()).m('c'));
        System.out.println(new char[] {'o', 'k'});
        System.out.println(new StringBuilder()
                                   .append(small)
                                   .append('a' + 1)
                                   .append((char) 98)
                                   .append(1f)
                                   .append((Object) null)
                                   .toString()
                + Math.round(1L) + Math.max(1, 2f));
    }
}

// expected output:
// int char int long double Object Object Object
// long Integer long int... int... long
// Number Long Object int...
// String CharSequence Object Object CharSequence
// short float float float
// List Collection T List T
// String... String... String,int Object... String...
// Object[] Serializable Object[] Number any
// int,long long,long objects objects
// Base int Sub double Base int Base char
// ok
// 198b1.0null12.0
