import java.util.*;

class Main {
    void show(List<String> names) {}

    void show(List<Integer> numbers) {}
}
