// The failure model `arith`: an integer is divided by zero.
//
// A book that nobody has rated should show no stars.
// Try: brvm run arith.jl --models arith

class Book {
    static int stars(int[] ratings) {
        int sum = 0;
        for (int rating : ratings) {
            sum += rating;
        }
        return sum / ratings.length;
    }
}

class Main {
    public static void main(String[] args) {
        int rated = Book.stars(new int[] {5, 3});
        int unrated = Book.stars(new int[0]);
        assert rated == 4 && unrated == 0 : unrated + " stars for an unrated book";
    }
}
