// Enclosing instances: nested deeply, inherited, and given explicitly.
public class InnerClasses {
    private int id;
    private static int made;

    InnerClasses(int id) {
        this.id = id;
    }

    private String name() {
        return "outer" + id;
    }

    public String toString() {
        return "O" + id;
    }

    class Inner {
        private int id = ++made;
        static int shared = 40;

        class Deep {
            int id = 100;

            String all() {
                InnerClasses.this.id += 10;
                Inner.this.id++;
                return id + " " + Inner.this.id + " " + InnerClasses.this.id + " " + name();
            }
        }

        InnerClasses owner() {
            return InnerClasses.this;
        }

        Inner sibling() {
            return new Inner();
        }
    }

    class SubInner extends Inner {
        SubInner() {}

        SubInner(InnerClasses other) {
            other.super();
        }

        String owners() {
            return owner() + "/" + InnerClasses.this;
        }
    }

    static class Outside extends Inner {
        Outside(InnerClasses outer) {
            outer.super();
        }
    }

    class AlsoOuter extends InnerClasses {
        AlsoOuter() {
            super(id + 1000);
        }

        String names() {
            return name() + " " + super.name() + " " + toString() + " " + new Inner().owner();
        }
    }

    static class SubOuter extends InnerClasses {
        SubOuter() {
            super(7);
        }

        public String toString() {
            return "sub";
        }

        class Helper extends Inner {
            String above() {
                return SubOuter.super.toString() + owner();
            }
        }
    }

    static abstract class Eager {
        Eager() {
            System.out.println(early());
        }

        abstract String early();
    }

    class Early extends Eager {
        String early() {
            return "early " + id;
        }
    }

    static class Tree<T> {
        T value;

        class Node {
            T get() {
                return value;
            }

            class Leaf<U> {
                U extra;

                T again() {
                    return get();
                }
            }
        }
    }

    public static void main(String[] args) {
        InnerClasses one = new InnerClasses(1), two = new InnerClasses(2);
        InnerClasses.Inner.Deep deep = one.new Inner().new Deep();
        System.out.println(deep.all() + " " + two.new Inner().sibling().owner() + " " + ++Inner.shared);
        System.out.println(
                one.new SubInner().owners() + " " + one.new SubInner(two).owners() + " " + new Outside(two).owner());
        System.out.println(two.new AlsoOuter().names() + " " + new SubOuter().new Helper().above());
        two.new Early();
        System.out.println(two.new Inner() {
            public String toString() {
                return "anonymous " + owner();
            }
        });
        Tree<String> tree = new Tree<>();
        tree.value = "leaf";
        Tree<String>.Node.Leaf<Integer> leaf = tree.new Node().new Leaf<>();
        leaf.extra = 2;
        System.out.println(leaf.again().substring(leaf.extra));
        InnerClasses none = null;
        try {
            none.new Inner();
        } catch (NullPointerException e) {
            System.out.println("no outer");
        }
        try {
            new Outside(null);
        } catch (NullPointerException e) {
            System.out.println("no outer for super");
        }
    }
}

// expected output:
// 100 2 11 outer11 O2 41
// O11/O11 O2/O11 O2
// outer2 outer1002 O1002 O1002 O7sub
// early 2
// anonymous O2
// af
// no outer
// no outer for super
