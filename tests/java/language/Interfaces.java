// Default, static and private methods, and which one a class inherits.
public class Interfaces {
    interface Top {
        String NAME = "top";

        default String who() {
            return "Top" + helper();
        }

        private String helper() {
            return tag();
        }

        private static String tag() {
            return "!";
        }
    }
    interface Left extends Top {
        default String who() {
            return "Left";
        }

        static String make() {
            return "made";
        }
    }
    interface Right extends Top {}
    interface Other {
        default String who() {
            return "Other";
        }
    }
    interface Abstracted extends Top {
        String who();
    }

    static class Diamond implements Right, Left, Top {}

    static class Chooses implements Left, Other {
        public String who() {
            return Left.super.who() + Other.super.who() + NAME;
        }
    }

    static class Plain {
        public String who() {
            return "Plain";
        }
    }

    static class ClassWins extends Plain implements Left {}

    static class First implements Top {}

    static class Refined extends First implements Left {
        String viaSuper() {
            return super.who();
        }
    }

    static class ViaRight implements Right {
        public String who() {
            java.util.function.Supplier<String> s = Right.super::who;
            return s.get() + "?";
        }
    }

    static abstract class Partial implements Abstracted {
        String twice() {
            return who() + who();
        }
    }

    interface Wide {
        Object get();
    }
    interface Narrow {
        CharSequence get();
    }
    interface Both extends Wide, Narrow {}
    interface Described {
        String toString();
        boolean equals(Object o);
        int size();
    }

    public static void main(String[] args) {
        Abstracted lambda = () -> "lambda";
        for (Top t : new Top[] {new Right(){}, new Diamond(), new Chooses(), new ClassWins(), new Refined(),
                     new ViaRight(), lambda}) {
            System.out.println(t.who());
        }
        System.out.println(new Refined().viaSuper() + Left.make() + new Partial() {
            public String who() {
                return "p";
            }
        }.twice());
        Both both = () -> "both";
        System.out.println(both.get().length() + " " + ((Wide) both).get() + " " + ((Narrow) both).get());
        Described described = () -> 3;
        System.out.println(described.equals(described) + " " + described.size() + " "
                + (described.hashCode() == System.identityHashCode(described)));
    }
}

// expected output:
// Top!
// Left
// LeftOthertop
// Plain
// Left
// Top!?
// lambda
// Top!madepp
// 4 both both
// true 3 true
