// With --retries, a bad guess costs an attempt and not a request.
//
// An abandoned attempt leaves no trace, so the receipt is printed once.
// Try: brvm run retries.jl --zeta 0
// Try: brvm run retries.jl --zeta 0 --retries 10

enum Currency { CROWN, DOLLAR, EURO, POUND }

class Receipt {
    static int printed;
    Currency currency;
    String total = "";

    void print(int amount) {
        printed++;
        total = amount + " " + currency.name();
        System.out.println(total);
    }
}

class Main {
    public static void main(String[] args) {
        Receipt receipt = new Receipt();
        receipt.print(12);
        assert receipt.total.equals("12 EURO") && Receipt.printed == 1 : "wrong receipt: " + receipt.total;
    }
}
