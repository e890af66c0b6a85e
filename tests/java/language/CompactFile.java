// A compact source file: its members belong to a class that it does not declare (Java 25).
int calls;
final List<String> names = new ArrayList<>(List.of("b", "a"));
static final String TITLE = "compact";

record Point(int x, int y) {}

enum Mood { GOOD }

interface Shape {
    double area();
}

class Counter {
    int next() {
        return ++calls;
    }
}

String greet(String name) {
    calls++;
    return "Hello, " + name;
}

<T> T first(List<T> list) {
    return list.getFirst();
}

void main() {
    IO.println(greet(TITLE));
    IO.print(new Counter().next());
    IO.println();
    names.sort(Comparator.naturalOrder());
    IO.println(names.stream().map(this::greet).collect(Collectors.joining("; ")) + first(names));
    Shape unit = () -> calls;
    Function<Integer, Point> diagonal = n -> new Point(n, n);
    IO.println(diagonal.apply(2) + " " + Mood.GOOD + " " + unit.area() + " " + BigInteger.TWO.pow(70));
    IO.println(getClass().getName() + " " + Point.class.getName());
}

// expected output:
// Hello, compact
// 2
// Hello, a; Hello, ba
// Point[x=2, y=2] GOOD 4.0 1180591620717411303424
// CompactFile CompactFile$Point
