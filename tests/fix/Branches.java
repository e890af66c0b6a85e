// fix: --strategies S2b,S3,S4a
// Conditions, else-if chains, and bodies without braces.
class Lamp {
    boolean on;

    boolean isOn() { return on; }
    void toggle() { on = !on; }
}

class Room {
    Lamp lamp;
    int seen;

    Lamp find() {
        seen += 10;
        return null;
    }

    void plainIf(boolean dark) {
        if (dark && lamp.isOn()) {
            seen++;
        }
    }

    void either(boolean dark) {
        if (lamp.isOn() || dark) {
            seen++;
        }
    }

    void chain(int level) {
        if (level > 5) {
            seen = 5;
        } else if (lamp.isOn()) {
            seen = 1;
        } else {
            seen = 0;
        }
    }

    void chainWithCall(int level) {
        if (level > 5) {
            seen = 5;
        } else if (find().isOn()) {
            seen = 1;
        }
    }

    void danglingElse(boolean dark) {
        if (dark)
            lamp.toggle(); // it may be missing
        else
            seen++;
    }

    void oneLine(int times) { for (int i = 0; i < times; i++) lamp.toggle(); }

    void cases(int key) {
        switch (key) {
            case 1: lamp.toggle(); break;
            default: seen++;
        }
    }

    void arrows(int key) {
        switch (key) {
            case 1 -> lamp.toggle();
            default -> seen++;
        }
    }

    void choice(boolean dark) {
        seen = dark ? (lamp.isOn() ? 1 : 0) : 2;
    }
}

class Main {
    static void plainIf() { Room r = new Room(); r.plainIf(true); assert r.seen == 0; }
    static void either() { Room r = new Room(); r.either(true); assert r.seen == 0; }
    static void chain() { Room r = new Room(); r.chain(1); assert r.seen == 0; }
    static void chainWithCall() { Room r = new Room(); r.chainWithCall(1); assert r.seen == 10; }
    static void danglingElse() { Room r = new Room(); r.danglingElse(true); assert r.seen == 0 && r.lamp == null; }
    static void oneLine() { Room r = new Room(); r.oneLine(1); assert r.lamp != null && r.lamp.on; }
    static void cases() { Room r = new Room(); r.cases(1); assert r.lamp != null; }
    static void arrows() { Room r = new Room(); r.arrows(1); assert r.lamp != null; }
    static void choice() { Room r = new Room(); r.choice(true); assert r.seen == 0; }
}
