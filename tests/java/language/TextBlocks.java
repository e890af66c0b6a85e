// Indentation and escapes in text blocks (JLS 3.10.6).
public class TextBlocks {
    static void show(String text) {
        System.out.println("[" + text.replace("\n", "|").replace("\t", "<tab>") + "]");
    }

    public static void main(String[] args) {
        show("""
            one
              two

            three
            """);
        show("""
              indented by the closing line
            """);
        show("""
            no last line break""");
        show("""
            joined \
            lines, kept space\s
            "quotes" ""two"" \""" and \\ \t \101\n
            """);
        show("""
            """);
        System.out.println("""
            same""" == "same");
        show("""
            %s is %d
            """.formatted("x", 1) + """
            and more""");
    }
}

// expected output:
// [one|  two||three|]
// [  indented by the closing line|]
// [no last line break]
// [joined lines, kept space |"quotes" ""two"" """ and \ <tab> A||]
// []
// true
// [x is 1|and more]
