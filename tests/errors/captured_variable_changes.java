import java.util.*;

class Main {
    static void run() {
        int total = 0;
        List.of(1, 2).forEach(x -> total += x);
        for (int i = 0; i < 3; i++) {
            Runnable task = () -> System.out.println(i);
        }
    }
}
