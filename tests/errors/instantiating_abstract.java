import java.util.*;

abstract class Shape {}

class Main {
    static void run() {
        new Shape();
        List<String> names = new List<>();
    }
}
