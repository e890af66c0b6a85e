class Main {
    static void run(int n) {
        int limit = 3;
        switch (n) {
            case limit:
                break;
            case "one":
                break;
        }
    }
}
