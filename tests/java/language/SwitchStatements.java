// Dense, sparse, string and enum switches, with falling through.
public class SwitchStatements {
    enum Colour { RED, GREEN, BLUE }

    static String dense(int n) {
        String s = "";
        switch (n) {
            case -1:
                s += "m";
            case 0:
                s += "0";
                break;
            default:
                s += "d";
            case 2:
            case 3:
                s += "23";
            case 4, 5: {
                s += "45";
                break;
            }
            case 6:
        }
        return s;
    }

    static int sparse(int n) {
        switch (n) {
            case Integer.MIN_VALUE:
                return 1;
            case -1000:
                return 2;
            case 'a':
                return 3;
            case Integer.MAX_VALUE:
                return 4;
        }
        return 0;
    }

    static int text(String s) {
        switch (s) {
            case "Aa":
                return 1;
            case "BB":
                return 2;
            case "":
                return 3;
            case "a"
                    + "b":
                return 4;
            default:
                return 0;
        }
    }

    public static void main(String[] args) {
        for (int n = -2; n < 8; n++) {
            System.out.print(dense(n) + ",");
        }
        System.out.println(
                "" + sparse(Integer.MIN_VALUE) + sparse(-1000) + sparse(97) + sparse(Integer.MAX_VALUE) + sparse(0));
        System.out.println("" + text("Aa") + text("BB") + text("C#") + text("") + text(new String("ab")));
        for (Colour c : Colour.values()) {
            switch (c) {
                case RED:
                    continue;
                case GREEN:
                    System.out.print("g");
                    break;
            }
            switch (c) {
                case Colour.BLUE -> System.out.println("b");
                default -> {
                }
            }
        }
        for (int n = 0; n < 2; n++) {
            switch (n) {
                case 0:
                    int shared = 5;
                    System.out.println(shared);
                    break;
                case 1:
                    shared = 6;
                    System.out.println(shared);
            }
        }
        Character c = 'x';
        Byte b = -3;
        short s = 300;
        switch (c) {
            case 'x' -> System.out.println("char");
            case 121 -> System.out.println("y");
        }
        switch (b) {
            case -3:
                switch (s) {
                    case 300:
                        System.out.println("nested");
                        break;
                }
                System.out.println("after");
        }
        int effects = 0;
        switch (effects++) {}
        switch (effects++) { default: }
    found:
        switch (effects) {
            case 2:
                for (;;) {
                    break found;
                }
            default:
                effects = -1;
        }
        System.out.println(effects);
        try {
            text(null);
        } catch (NullPointerException e) {
            System.out.println("null string");
        }
        try {
            switch ((Colour) null) { default: }
        } catch (NullPointerException e) {
            System.out.println("null enum");
        }
    }
}

// expected output:
// d2345,m0,0,d2345,2345,2345,45,45,,d2345,12340
// 12034
// gb
// 5
// 6
// char
// nested
// after
// 2
// null string
// null enum
