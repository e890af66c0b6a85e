import java.util.*;

class Main {
    static void run() {
        List names = new ArrayList();
        String first = names.get(0);
    }
}
