import java.util.function.*;

class Main {
    static void run() {
        Runnable task = x -> {};
        Supplier<Integer> size = () -> "big";
        Function<String, String> shout = s -> {
            System.out.println(s);
        };
    }
}
