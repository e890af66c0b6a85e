// Enum constants with fields, bodies and interfaces.
import java.util.*;
import java.util.function.*;

public class Enums {
    enum Op implements IntBinaryOperator {
        ADD("+") {
            public int applyAsInt(int a, int b) {
                return a + b;
            }
        },

        MUL("*") {
            int uses;

            public int applyAsInt(int a, int b) {
                return a * b + uses++;
            }

            @Override
            public String toString() {
                return "times/" + super.toString() + secret();
            }
        };

        private static final Map<String, Op> BY_SIGN = new TreeMap<>();
        static {
            for (Op op : values()) {
                BY_SIGN.put(op.sign, op);
            }
            System.out.println("static");
        }
        final String sign;
        { System.out.println("instance " + name() + ordinal()); }

        Op(String sign) {
            this.sign = sign;
        }

        private static int secret() {
            return 7;
        }
    }

    enum Planet {
        SMALL,
        MEDIUM(2),
        LARGE(1, 2, 3),
        LINKED(SMALL),
        ;
        final int weight;
        Planet() {
            this(1);
        }

        Planet(int... parts) {
            weight = Arrays.stream(parts).sum();
        }

        Planet(Planet like) {
            this(like.weight, 100);
        }

        Planet next() {
            return switch (this) {
                case LINKED -> SMALL;
                default -> values()[ordinal() + 1];
            };
        }
    }

    enum Nothing {}

    enum Fn {
        TWICE(x -> x * 2);
        final IntUnaryOperator f;
        Fn(IntUnaryOperator f) {
            this.f = f;
        }
    }

    static <E extends Enum<E>> E last(Class<E> type) {
        E[] all = type.getEnumConstants();
        return all[all.length - 1];
    }

    public static void main(String[] args) {
        System.out.println("start");
        System.out.println(Op.ADD.applyAsInt(2, 3) + " " + Op.MUL.applyAsInt(2, 3) + " " + Op.MUL.applyAsInt(2, 3) + " "
                + Op.BY_SIGN);
        System.out.println(Op.MUL.getClass().getName() + " " + Op.MUL.getDeclaringClass().getName() + " "
                + Op.ADD.compareTo(Op.MUL) + " " + (Op.valueOf("MUL") == Op.MUL));
        Planet.values()[0] = null;
        for (Planet p : Planet.values()) {
            System.out.println(p + " " + p.weight + " " + p.next());
        }
        try {
            Planet.valueOf("small");
        } catch (IllegalArgumentException e) {
            System.out.println(e.getMessage());
        }
        try {
            Planet.valueOf(null);
        } catch (NullPointerException e) {
            System.out.println(e.getMessage());
        }

        enum Local { A, B }

        System.out.println(Nothing.values().length + " " + last(Local.class) + " " + Enum.valueOf(Planet.class, "LARGE")
                + " " + Fn.TWICE.f.applyAsInt(4));
        System.out.println(
                EnumSet.range(Planet.MEDIUM, Planet.LINKED) + " " + new EnumMap<>(Map.of(Local.B, 1, Local.A, 2)));
    }
}

// expected output:
// start
// instance ADD0
// instance MUL1
// static
// 5 6 7 {*=times/MUL7, +=ADD}
// Enums$Op$2 Enums$Op -1 true
// SMALL 1 MEDIUM
// MEDIUM 2 LARGE
// LARGE 6 LINKED
// LINKED 101 SMALL
// No enum constant Enums.Planet.small
// Name is null
// 0 B LARGE 8
// [MEDIUM, LARGE, LINKED] {A=2, B=1}
