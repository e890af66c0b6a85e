import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.CharArrayReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.LineNumberReader;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.PushbackReader;
import java.io.StreamTokenizer;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.concurrent.Callable;

// Readers and writers in memory: lines, marks, encodings and tokens.
public class TextStreams {
    static void show(Callable<Object> action) {
        try {
            System.out.println(action.call());
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) throws IOException {
        String text = "one\r\ntwo\r\rthree\n\nfünf 😀";
        for (int size = 1; size < 6; size += 2) {
            System.out.println(new BufferedReader(new StringReader(text), size).lines().toList());
        }
        BufferedReader marked = new BufferedReader(new StringReader(text), 2);
        show(() -> {
            marked.reset();
            return null;
        });
        marked.mark(20);
        show(() -> marked.readLine() + marked.readLine() + marked.skip(2));
        marked.reset();
        show(() -> (char) marked.read());
        marked.close();
        show(marked::readLine);
        LineNumberReader numbered = new LineNumberReader(new StringReader(text));
        for (String line; (line = numbered.readLine()) != null;) {
            System.out.print(numbered.getLineNumber() + ":" + line + " ");
        }
        PushbackReader pushback = new PushbackReader(new CharArrayReader(text.toCharArray(), 1, 2));
        pushback.unread('!');
        show(() -> {
            pushback.unread('?');
            return null;
        });
        show(pushback::readAllAsString);
        for (String charset : List.of("UTF-8", "UTF-16", "UTF-32LE", "ISO-8859-1")) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (Writer out = new OutputStreamWriter(bytes, charset)) {
                for (char c : "é€😀".toCharArray()) {
                    out.write(c);
                    out.flush();
                }
            }
            InputStream slow = new ByteArrayInputStream(bytes.toByteArray()) {
                public int read(byte[] target, int offset, int length) {
                    return super.read(target, offset, 1);
                }
            };
            InputStreamReader in = new InputStreamReader(slow, charset);
            System.out.println(in.getEncoding() + " " + bytes.size() + " " + in.readAllAsString());
        }
        StringWriter collected = new StringWriter();
        PrintWriter printer = new PrintWriter(new BufferedWriter(collected));
        printer.printf("%03d", 7).append('x').print(1.5f);
        show(() -> "[" + collected + "] " + printer.checkError() + " [" + collected + "]");
        printer.close();
        printer.print("late");
        show(printer::checkError);
        StreamTokenizer tokens = new StreamTokenizer(new StringReader("x1 = -3.25 + 'a\\tb' / note\r\n-y .5 \"open"));
        while (tokens.nextToken() != StreamTokenizer.TT_EOF) {
            System.out.println(tokens);
        }
    }
}

// expected output:
// [one, two, , three, , fünf 😀]
// [one, two, , three, , fünf 😀]
// [one, two, , three, , fünf 😀]
// java.io.IOException: Stream not marked
// onetwo2
// o
// java.io.IOException: Stream closed
// 1:one 2:two 3: 4:three 5: 6:fünf 😀 java.io.IOException: Pushback buffer overflow
// !ne
// UTF8 9 é€😀
// UTF-16 10 é€😀
// UTF-32LE 12 é€😀
// ISO8859_1 3 é??
// [] false [007x1.5]
// true
// Token[x1], line 1
// Token['='], line 1
// Token[n=-3.25], line 1
// Token['+'], line 1
// Token[a	b], line 1
// Token['-'], line 2
// Token[y], line 2
// Token[n=0.5], line 2
// Token[open], line 2
