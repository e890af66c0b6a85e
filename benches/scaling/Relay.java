/** Seven nulls in a row, of eight decisions each: 2,097,152 sequences, with a little work after each decision. */
public class Relay {
    enum Runner { FIRST, SECOND, THIRD, FOURTH, FIFTH, SIXTH, SEVENTH }

    static Runner next() {
        return null;
    }

    static int leg(int time, int runner) {
        for (int stride = 0; stride < 100; stride++) {
            time = (31 * time + runner) % 1009;
        }
        return time;
    }

    public static void main(String[] args) {
        int time = leg(0, next().ordinal());
        time = leg(time, next().ordinal());
        time = leg(time, next().ordinal());
        time = leg(time, next().ordinal());
        time = leg(time, next().ordinal());
        time = leg(time, next().ordinal());
        time = leg(time, next().ordinal());
        assert time < 10;
    }
}
