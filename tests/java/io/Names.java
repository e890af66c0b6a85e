import java.io.File;
import java.io.FileReader;
import java.net.InetAddress;
import java.net.URI;
import java.net.URL;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;

// Files, paths, URIs, URLs and addresses as values.
public class Names {
    static void show(Callable<Object> action) {
        try {
            System.out.println(action.call());
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) {
        String[] paths = {"", "/", "a", "a//b/", "/a/b/../c", "./a/.", "../x", "a/b/c.txt"};
        int digest = 0;
        for (String text : paths) {
            File file = new File(text);
            Path path = Path.of(text);
            System.out.println(file + "|" + file.getParent() + "|" + file.getName() + "|" + new File(file, "k") + "|"
                    + path.getFileName() + "|" + path.getNameCount() + "|" + path.normalize());
            for (String other : paths) {
                digest = digest * 31
                        + Objects.hash(path.resolve(other).toString(), path.resolveSibling(other).toString(),
                                path.startsWith(other), path.endsWith(other));
            }
        }
        show(() -> Path.of("a/b").relativize(Path.of("a/c/d")));
        System.out.println(digest);
        show(() -> new FileReader("no-such-file.txt"));
        show(() -> Files.readString(Path.of("no-such-file.txt")));
        for (String text : List.of("http://me@host.org:80/a%20b?q=1#top", "mailto:a@b.c", "//[::1]/x", "s://a_b/",
                     "a b", "http://", ":x", "%zz")) {
            show(() -> {
                URI uri = new URI(text);
                return Arrays.asList(uri.getScheme(), uri.getUserInfo(), uri.getHost(), uri.getPort(), uri.getPath(),
                        uri.getQuery(), uri.getFragment(), uri.isOpaque());
            });
        }
        URI base = URI.create("http://a/b/c/d;p?q");
        for (String other : List.of("g", "./g/", "/g", "//g", "?y", "#s", "", "..", "../../../g")) {
            show(() -> base.resolve(other) + " " + new URL(base.toURL(), other));
        }
        show(()
                        -> new URI("http", "h", "/é x%", null).toASCIIString() + " "
                        + URI.create("/a/").relativize(URI.create("/a/b")) + " "
                        + URI.create("HTTP://H/%2f").equals(URI.create("http://h/%2F")));
        show(() -> new URL("nope://x"));
        show(() -> new URL("relative"));
        show(()
                        -> URLEncoder.encode("a b&é*~😀", StandardCharsets.UTF_8) + " "
                        + URLDecoder.decode("a+b%26%C3%A9", "UTF-8"));
        show(() -> URLDecoder.decode("%4", "UTF-8"));
        for (String text : List.of("10.1.2.3", "::ffff:1.2.3.4", "[fe80::1]", "1::2::3")) {
            show(() -> InetAddress.getByName(text) + " " + InetAddress.getByName(text).isSiteLocalAddress());
        }
    }
}

// expected output:
// |null||/k||1|
// /|null||/k|null|0|/
// a|null|a|a/k|a|1|a
// a/b|a|b|a/b/k|b|2|a/b
// /a/b/../c|/a/b/..|c|/a/b/../c/k|c|4|/a/c
// ./a/.|./a|.|./a/./k|.|3|a
// ../x|..|x|../x/k|x|2|../x
// a/b/c.txt|a/b|c.txt|a/b/c.txt/k|c.txt|3|a/b/c.txt
// ../c/d
// 472975389
// java.io.FileNotFoundException: no-such-file.txt (No such file or directory)
// java.nio.file.NoSuchFileException: no-such-file.txt
// [http, me, host.org, 80, /a b, q=1, top, false]
// [mailto, null, null, -1, null, null, null, true]
// [null, null, [::1], -1, /x, null, null, false]
// [s, null, null, -1, /, null, null, false]
// java.net.URISyntaxException: Illegal character in path at index 1: a b
// java.net.URISyntaxException: Expected authority at index 7: http://
// java.net.URISyntaxException: Expected scheme name at index 0: :x
// java.net.URISyntaxException: Malformed escape pair at index 0: %zz
// http://a/b/c/g http://a/b/c/g
// http://a/b/c/g/ http://a/b/c/g/
// http://a/g http://a/g
// http://g http://g
// http://a/b/c/?y http://a/b/c/?y
// http://a/b/c/d;p?q#s http://a/b/c/d;p?q#s
// http://a/b/c/ http://a/b/c/d;p?q
// http://a/b/ http://a/b/
// http://a/../g http://a/../g
// http://h/%C3%A9%20x%25 b true
// java.net.MalformedURLException: unknown protocol: nope
// java.net.MalformedURLException: no protocol: relative
// a+b%26%C3%A9*%7E%F0%9F%98%80 a b&é
// java.lang.IllegalArgumentException: URLDecoder: Incomplete trailing escape (%) pattern
// /10.1.2.3 true
// /1.2.3.4 false
// /fe80:0:0:0:0:0:0:1 false
// java.net.UnknownHostException: 1::2::3: invalid IPv6 address literal
