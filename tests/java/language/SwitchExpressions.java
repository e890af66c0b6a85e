// `yield`, the type of a switch expression, and statements in the middle of an expression.
import java.util.*;
import java.util.function.*;

public class SwitchExpressions {
    enum Size { S, M, L }

    static final int FIELD = switch (Size.M) {
        case S -> 1;
        case M -> {
            int t = 4;
            yield t* t;
        }
        case L -> 3;
    };
    final String name;

    SwitchExpressions(int n) {
        this(switch (n) {
            case 0 -> "zero";
            default -> {
                String s = "n";
                yield s + n;
            }
        });
    }

    SwitchExpressions(String name) {
        this.name = name;
    }

    static String kind(Object o) {
        return o.getClass().getSimpleName() + ":" + o;
    }

    static int sum(int a, int b, int c) {
        return a + b + c;
    }

    public static void main(String[] args) {
        System.out.println(FIELD + new SwitchExpressions(0).name + new SwitchExpressions(2).name);
        for (int n = 0; n < 3; n++) {
            var promoted = switch (n) {
                case 0 -> 1;
                case 1 -> 2.5f;
                default -> 'a';
            };
            var letter = switch (n) {
                case 0 -> 'a';
                default -> 98;
            };
            var mixed = switch (n) {
                case 0 -> 1;
                case 1 -> "s";
                default -> 2L;
            };
            Object each = switch (n) {
                case 0 -> 1;
                case 1 -> 2.5f;
                default -> 'a';
            };
            System.out.println(kind(promoted) + " " + kind(letter) + " " + kind(mixed) + " " + kind(each));
            System.out.println(sum(100, switch (n) {
                case 0:
                    try {
                        yield 10 / n;
                    } catch (ArithmeticException e) {
                        yield - 1;
                    } finally {
                        System.out.print("f");
                    }
                case 1:
                    System.out.print("falls ");
                default:
                    for (int i = 0;; i++) {
                        if (i > n) {
                            yield i;
                        }
                    }
            }, 1000));
        }
        int x = 1;
        x += x + switch (x) {
            case 1 -> {
                x = 50;
                yield x++;
            }
            default -> 0;
        } + x;
        System.out.println(x);
        int assigned;
        if (switch (x) {
                case 0 -> false;
                default -> (assigned = 7) > 0;
            }) {
            System.out.println(assigned);
        }
        Supplier<List<String>> make = switch (Size.L) {
            case S, M -> ArrayList::new;
            case L -> () -> List.of("l");
        };
        byte small = switch (make.get().get(0)) {
            case "l" -> 1;
            default -> throw new IllegalStateException();
        };
        System.out.println(switch (small) {
            case 1 ->
                switch (x % 2) {
                    case 0 -> "even";
                    default -> "odd";
                };
            default -> "?";
        });
        System.out.println(switch (x) {
            default -> {
                try {
                    yield 1;
                } finally {
                    yield 2;
                }
            }
        });
        while (switch (x) {
            case 0 -> false;
            default -> {
                x /= 10;
                yield true;
            }
        }) {
            System.out.print(x + " ");
        }
        System.out.println((switch (x) {
            case 0 -> "abc";
            default -> "";
        }).length());
    }
}

// expected output:
// 16zeron2
// Float:1.0 Character:a Integer:1 Integer:1
// f1099
// Float:2.5 Character:b String:s Float:2.5
// falls 1102
// Float:97.0 Character:b Long:2 Character:a
// 1103
// 103
// 7
// odd
// 2
// 10 1 0 3
