class Point {
    int x;
    int y;
}

class Main {
    static void run() {
        System.out.println(new Point().z);
    }
}
