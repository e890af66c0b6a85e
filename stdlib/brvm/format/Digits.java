package brvm.format;

/** A decimal number that is not negative, as its significant digits and the place of its point. */
final class Digits {
    /** With no zero in front, so empty for zero. */
    private String digits;
    /** How many digits stand before the point. It may be negative, or more than there are. */
    private int point;

    Digits(String digits, int point) {
        int zeros = 0;
        while (zeros < digits.length() && digits.charAt(zeros) == '0') {
            zeros++;
        }
        this.digits = digits.substring(zeros);
        this.point = this.digits.isEmpty() ? 1 : point - zeros;
    }

    /** The digits of {@code Double.toString}, which are the ones that Formatter rounds. */
    static Digits of(double magnitude) {
        String text = Double.toString(magnitude);
        int point = text.indexOf('.');
        int mark = text.indexOf('E');
        String digits = text.substring(0, point) + text.substring(point + 1, mark < 0 ? text.length() : mark);
        return new Digits(digits, mark < 0 ? point : point + Integer.parseInt(text.substring(mark + 1)));
    }

    int exponent() {
        return point - 1;
    }

    /** Rounds half up to a number of significant digits. */
    void round(long count) {
        if (count >= digits.length()) {
            return;
        }
        int kept = (int) Math.max(count, 0);
        if (count < 0 || digits.charAt(kept) < '5') {
            digits = digits.substring(0, kept);
            return;
        }
        while (kept > 0 && digits.charAt(kept - 1) == '9') {
            kept--;
        }
        if (kept == 0) {
            digits = "1";
            point++;
        } else {
            digits = digits.substring(0, kept - 1) + (char) (digits.charAt(kept - 1) + 1);
        }
    }

    /** Digits by their place, with zeros on either side. */
    private String run(int from, int count) {
        int before = (int) Math.min(Math.max(-(long) from, 0), count);
        int begin = Math.min(Math.max(from, 0), digits.length());
        int taken = Math.min(digits.length() - begin, count - before);
        return "0".repeat(before) + digits.substring(begin, begin + taken) + "0".repeat(count - before - taken);
    }

    String fixed(int decimals, boolean keepPoint) {
        round((long) point + decimals);
        return (point <= 0 ? "0" : run(0, point)) + (decimals > 0 || keepPoint ? "." : "") + run(point, decimals);
    }

    String scientific(int decimals, boolean keepPoint) {
        round(1L + decimals);
        int size = Math.abs(exponent());
        return run(0, 1) + (decimals > 0 || keepPoint ? "." : "") + run(1, decimals) + (exponent() < 0 ? "e-" : "e+")
                + (size < 10 ? "0" : "") + size;
    }
}
