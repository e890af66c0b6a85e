// Exhaustive switches over sealed hierarchies.
import java.util.*;

public class SealedTypes {
    sealed interface Shape permits Round, Angular, Blob {}
    sealed interface Round extends Shape {}

    static abstract sealed class Angular implements Shape {}

    static non-sealed class Blob implements Shape {}

    record Circle(int r) implements Round {}

    enum Dot implements Round {
        SMALL,
        LARGE {
            public String toString() {
                return "large";
            }
        }
    }

    static final class Square extends Angular {}

    static sealed class Triangle extends Angular {}

    static final class Equilateral extends Triangle {}

    record Two(Round a, Round b) {}

    static String fine(Shape s) {
        return switch (s) {
            case Circle(int r) when r > 1 -> "big";
            case Circle c -> "circle";
            case Dot d -> d.toString();
            case Square q -> "square";
            case Equilateral e -> "equilateral";
            case Triangle t -> "triangle";
            case Blob b -> "blob";
        };
    }

    static int coarse(Shape s) {
        switch (s) {
            case Round r:
                return 0;
            case Angular a:
                return 1;
            case Blob b:
                return 2;
        }
    }

    static int pairs(Two two) {
        return switch (two) {
            case Two(Circle a, Circle b) -> 0;
            case Two(Dot a, Round b) -> 1;
            case Two(Round a, Dot b) -> 2;
        };
    }

    public static void main(String[] args) {
        for (Shape s : List.of(new Circle(2), new Circle(1), Dot.SMALL, Dot.LARGE, new Square(), new Triangle(),
                     new Equilateral(), new Blob() {})) {
            System.out.println(fine(s) + coarse(s));
        }
        Circle c = new Circle(0);
        System.out.println("" + pairs(new Two(c, c)) + pairs(new Two(Dot.SMALL, c)) + pairs(new Two(c, Dot.LARGE)));
    }
}

// expected output:
// big0
// circle0
// SMALL0
// large0
// square1
// triangle1
// equilateral1
// blob2
// 012
