class Main {
    static void run() {
        double ratio = 1;
        switch (ratio) { default: }
    }
}
