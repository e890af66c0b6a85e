import java.util.function.*;

class Main {
    static void run() {
        Function<String, Integer> size = String::size;
        Supplier<Integer> length = String::length;
    }
}
