class Task implements Runnable {
    void run() {}
}
