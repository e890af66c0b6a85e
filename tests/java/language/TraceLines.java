// Which line a trace gives for a failure inside an expression of several lines.
public class TraceLines {
    TraceLines next;
    int value;

    static int one() {
        return 1;
    }

    static int run(int which, int zero, int[] none, TraceLines node, Object text, Integer box) {
        switch (which) {
            case 0:
                return 1
                    + which
                    /
                    zero;
            case 1:
                return 1
                    + one()
                    %
                    zero;
            case 2:
                return 1
                    + none
                    [
                    0];
            case 3:
                return 1
                    + node
                    .next
                    .value;
            case 4:
                return 1
                    + (int)
                    text;
            case 5:
                return 1
                    + box.intValue()
                    + zero;
            case 6:
                return 1
                    + none
                    .length;
            case 7:
                node
                    .next
                    .value
                    =
                    one();
            case 8:
                which
                    /=
                    zero;
            case 9:
                return zero > 0
                    ? 1
                    : 1 / zero;
            case 10:
                if (zero == 0
                    && node.next.value > 0) {
                    return 1;
                }
            case 11:
                return Math.max(1,
                    none[0]);
            default:
                throw
                    new IllegalStateException(
                        "" + one());
        }
    }

    public static void main(String[] args) {
        for (int which = 0; which <= 12; which++) {
            try {
                run(which, 0, null, new TraceLines(), "s", null);
            } catch (RuntimeException e) {
                System.out.println(which + " " + e.getStackTrace()[0].getLineNumber());
            }
        }
    }
}

// expected output:
// 0 13
// 1 19
// 2 23
// 3 28
// 4 33
// 5 38
// 6 41
// 7 49
// 8 51
// 9 57
// 10 59
// 11 64
// 12 69
