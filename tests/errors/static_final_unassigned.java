class Main {
    static final int LIMIT;
}
