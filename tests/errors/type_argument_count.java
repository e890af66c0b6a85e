import java.util.*;

class Main {
    static void run() {
        Map<String> ages = null;
        String<Integer> odd = null;
    }
}
