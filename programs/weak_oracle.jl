// A weak oracle accepts bad patches.
//
// Nothing is asserted, so any lap that does not crash passes, even one in which money vanishes.
// A stronger oracle leaves only the patches that keep the books balanced.
// Try: brvm explore weak_oracle.jl
// Try: brvm explore weak_oracle.jl --oracle Bank.balanced

class Account {
    int balance;
}

class Bank {
    static final Account SAVINGS = new Account();

    static void transfer(Account to, int amount) {
        SAVINGS.balance -= amount;
        to.balance += amount;
    }

    static boolean balanced() {
        return SAVINGS.balance == 100;
    }
}

class Main {
    public static void main(String[] args) {
        Bank.SAVINGS.balance = 100;
        Bank.transfer(null, 30);
        System.out.println("savings: " + Bank.SAVINGS.balance);
    }
}
