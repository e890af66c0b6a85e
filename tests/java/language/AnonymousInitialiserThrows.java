import java.io.IOException;

// Creating an anonymous class throws what its initialisers throw.
public class AnonymousInitialiserThrows {
    static int open(boolean fail) throws IOException {
        if (fail) {
            throw new IOException("closed");
        }
        return 7;
    }

    public static void main(String[] args) {
        for (boolean fail : new boolean[] {false, true}) {
            try {
                System.out.println(new Object() {
                    final int handle = open(fail);
                }.handle);
            } catch (IOException e) {
                System.out.println(e.getMessage());
            }
        }
    }
}

// expected output:
// 7
// closed
