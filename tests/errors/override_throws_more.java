class Task implements Runnable {
    public void run() throws Exception {}
}
