class Account {
    private int balance;

    private Account(int start) {}

    Account() {}

    private void audit() {}
}

class Main {
    static void run() {
        Account account = new Account(5);
        new Account().balance = 10;
        new Account().audit();
    }
}
