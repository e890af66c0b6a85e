import java.util.*;

class Main {
    static void run(String text) {
        for (char c : text) {}
        for (int word : List.of("a")) {}
    }
}
