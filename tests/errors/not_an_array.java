import java.util.*;

class Main {
    static void run(String text) {
        List<String> names = new ArrayList<>();
        System.out.println(names[0]);
        System.out.println(text[0]);
    }
}
