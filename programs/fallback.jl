// Strategies S4b and S4c: return a new value, or an existing one.
//
// With no glossary, the word itself is the best translation. With no footnotes, their count is 0.
// Try: brvm explore fallback.jl

interface Glossary {
    String lookUp(String word);
}

interface Footnotes {
    int count();
}

class Translator {
    static String translate(Glossary glossary, String word) {
        return glossary.lookUp(word);
    }

    static int countNotes(Footnotes footnotes) {
        return footnotes.count();
    }
}

class Main {
    public static void main(String[] args) {
        String line = Translator.translate(null, "fjord") + " (" + Translator.countNotes(null) + " notes)";
        System.out.println(line);
        assert line.equals("fjord (0 notes)") : "it reads: " + line;
    }
}
