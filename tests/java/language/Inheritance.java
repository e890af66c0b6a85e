// Overriding against hiding, `super`, and covariant results.
public class Inheritance {
    static class A {
        String name = "A";

        static String kind() {
            return "static A";
        }

        private String secret() {
            return "secret A";
        }

        String who() {
            return "A";
        }

        String reveal() {
            return secret() + " " + who() + " " + kind() + " " + name;
        }

        A copy() {
            return new A();
        }

        protected Object value() {
            return 1;
        }
    }

    static class B extends A {
        int name = 2;

        static String kind() {
            return "static B";
        }

        String secret() {
            return "secret B";
        }

        String who() {
            return "B<" + super.who();
        }

        B copy() {
            return new B();
        }
    }

    static class C extends B implements Cloneable {
        int[] shared = {1};

        String who() {
            return "C<" + super.who() + ((A) this).name + super.name;
        }

        public String value() {
            return "v" + super.value();
        }

        public C clone() {
            try {
                return (C) super.clone();
            } catch (CloneNotSupportedException e) {
                throw new AssertionError(e);
            }
        }

        void bump() {
            super.name += 5;
            super.name++;
        }
    }

    static abstract class Again extends A {
        abstract String who();
        public abstract String toString();
    }

    static class NotCloneable {
        Object attempt() throws CloneNotSupportedException {
            return clone();
        }
    }

    public static void main(String[] args) {
        C c = new C();
        A a = c;
        B b = c;
        c.bump();
        System.out.println(a.name + b.name + " " + a.kind() + " " + b.kind() + " " + a.secret() + " " + b.secret());
        System.out.println(
                a.reveal() + " " + a.copy().who() + " " + b.copy().name + " " + a.value() + c.value().length());
        C twin = c.clone();
        twin.shared[0]++;
        twin.name++;
        System.out.println(c.shared[0] + " " + c.name + " " + twin.name);
        A again = new Again() {
            String who() {
                return "again";
            }
            public String toString() {
                return reveal();
            }
        };
        System.out.println(again);
        try {
            new NotCloneable().attempt();
        } catch (CloneNotSupportedException e) {
            System.out.println(e);
        }
    }
}

// expected output:
// A8 static A static B secret A secret B
// secret A C<B<AA8 static A A B<A 2 v12
// 2 8 9
// secret A again static A A
// java.lang.CloneNotSupportedException: Inheritance$NotCloneable
