import java.util.*;

class Main {
    static void run() {
        List<int> numbers = new ArrayList<>();
    }
}
