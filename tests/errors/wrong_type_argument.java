import java.util.*;

class Main {
    static void run() {
        List<String> names = new ArrayList<>();
        names.add(5);
        List<Object> things = names;
    }
}
