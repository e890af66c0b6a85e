import java.util.*;

class Main {
    static void run() {
        List<? extends Number> numbers = new ArrayList<Integer>();
        numbers.add(1);
    }
}
