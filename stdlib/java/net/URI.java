package java.net;

import brvm.io.Sandbox;
import brvm.vm.Codec;
import java.io.Serializable;

/** A reference in the syntax of RFC 2396. */
public final class URI implements Comparable<URI>, Serializable {
    private static final String MARKS = "-_.!~*'()";
    private static final String IN_USER = MARKS + ";:&=+$,";
    private static final String IN_AUTHORITY = IN_USER + "@[]";
    private static final String IN_PATH = IN_USER + "@/";
    private static final String IN_QUERY = IN_PATH + "?[]";

    private final String text;
    private String scheme;
    private String specific;
    private String authority;
    private String userInfo;
    private String host;
    private int port = -1;
    /** Null if the URI is opaque. */
    private String path;
    private String query;
    private String fragment;

    public URI(String text) throws URISyntaxException {
        this.text = text;
        parse();
    }

    public URI(String scheme, String specific, String fragment) throws URISyntaxException {
        this(join(scheme, null, quote(specific, IN_QUERY, true), null, quote(fragment, IN_QUERY, true)));
    }

    public URI(String scheme, String host, String path, String fragment) throws URISyntaxException {
        this(scheme, null, host, -1, path, null, fragment);
    }

    public URI(String scheme, String authority, String path, String query, String fragment) throws URISyntaxException {
        this(join(scheme, quote(authority, IN_AUTHORITY, true), quote(path, IN_PATH, false),
                quote(query, IN_QUERY, true), quote(fragment, IN_QUERY, true)));
        if (scheme != null && path != null && !path.isEmpty() && !path.startsWith("/")) {
            throw new URISyntaxException(text, "Relative path in absolute URI");
        }
    }

    public URI(String scheme, String userInfo, String host, int port, String path, String query, String fragment)
            throws URISyntaxException {
        this(scheme,
                host == null ? null
                             : (userInfo == null ? "" : quote(userInfo, IN_USER, true) + "@")
                                + (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host)
                                + (port == -1 ? "" : ":" + port),
                path, query, fragment);
    }

    public static URI create(String text) {
        try {
            return new URI(text);
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    private static String join(String scheme, String authority, String path, String query, String fragment) {
        return (scheme == null ? "" : scheme + ":") + (authority == null ? "" : "//" + authority)
                + (path == null ? "" : path) + (query == null ? "" : "?" + query)
                + (fragment == null ? "" : "#" + fragment);
    }

    private static boolean isLegal(char c, String allowed) {
        return c < 0x80 ? Percent.isAlphanumeric(c) || allowed.indexOf(c) >= 0
                        : !Character.isSpaceChar(c) && !Character.isISOControl(c);
    }

    private static String quote(String part, String allowed, boolean keepEscapes) {
        return part == null
                ? null
                : Percent.encode(part, Codec.UTF_8,
                          at -> isLegal(part.charAt(at), allowed) || keepEscapes && Percent.isEscape(part, at));
    }

    private int find(int from, String stops) {
        while (from < text.length() && stops.indexOf(text.charAt(from)) < 0) {
            from++;
        }
        return from;
    }

    private String part(int begin, int end, String allowed, String name) throws URISyntaxException {
        for (int at = begin; at < end; at++) {
            if (text.charAt(at) == '%' && !Percent.isEscape(text, at)) {
                throw new URISyntaxException(text, "Malformed escape pair", at);
            }
            if (text.charAt(at) != '%' && !isLegal(text.charAt(at), allowed)) {
                throw new URISyntaxException(text, "Illegal character in " + name, at);
            }
        }
        return text.substring(begin, end);
    }

    private void parse() throws URISyntaxException {
        int at = find(0, ":/?#");
        int end = find(0, "#");
        if (!text.startsWith(":", at)) {
            at = 0;
        } else {
            if (at == 0) {
                throw new URISyntaxException(text, "Expected scheme name", 0);
            }
            for (int i = 0; i < at; i++) {
                char c = text.charAt(i);
                if (c >= 0x80 || !Character.isLetter(c) && (i == 0 || "0123456789+-.".indexOf(c) < 0)) {
                    throw new URISyntaxException(text, "Illegal character in scheme name", i);
                }
            }
            scheme = text.substring(0, at++);
            if (at == end) {
                throw new URISyntaxException(text, "Expected scheme-specific part", at);
            }
        }
        specific = text.substring(at, end);
        if (scheme != null && !specific.startsWith("/")) {
            part(at, end, IN_QUERY, "opaque part");
        } else {
            if (specific.startsWith("//")) {
                if (at + 2 == text.length()) {
                    throw new URISyntaxException(text, "Expected authority", at + 2);
                }
                int stop = find(at + 2, "/?#");
                if (stop > at + 2) {
                    parseAuthority(part(at + 2, stop, IN_AUTHORITY, "authority"));
                }
                at = stop;
            }
            path = part(at, find(at, "?#"), IN_PATH, "path");
            at += path.length();
            query = at < end ? part(at + 1, end, IN_QUERY, "query") : null;
        }
        fragment = end < text.length() ? part(end + 1, text.length(), IN_QUERY, "fragment") : null;
    }

    /** An authority that names no server is kept whole, with no host. */
    private void parseAuthority(String whole) {
        authority = whole;
        int mark = whole.indexOf('@');
        int colon = whole.indexOf(':', Math.max(mark, whole.indexOf(']')) + 1);
        String name = whole.substring(mark + 1, colon < 0 ? whole.length() : colon);
        String digits = colon < 0 ? "" : whole.substring(colon + 1);
        if (isHost(name) && digits.length() < 10 && digits.chars().allMatch(c -> c >= '0' && c <= '9')) {
            userInfo = mark < 0 ? null : whole.substring(0, mark);
            host = name;
            port = digits.isEmpty() ? -1 : Integer.parseInt(digits);
        }
    }

    private static boolean isHost(String name) {
        if (name.startsWith("[")) {
            return name.endsWith("]") && AddressText.parseSix(name.substring(1, name.length() - 1)) != null;
        }
        String[] labels = (name.endsWith(".") ? name.substring(0, name.length() - 1) : name).split("\\.", -1);
        for (String label : labels) {
            if (label.isEmpty() || label.startsWith("-") || label.endsWith("-")
                    || !label.chars().allMatch(c -> c == '-' || Percent.isAlphanumeric((char) c))) {
                return false;
            }
        }
        return labels.length == 1 || Character.isLetter(labels[labels.length - 1].charAt(0))
                || labels.length == 4 && AddressText.parseFour(name) != null;
    }

    private static String decoded(String part) {
        return Percent.decode(part, Codec.UTF_8);
    }

    public String getScheme() {
        return scheme;
    }

    public boolean isAbsolute() {
        return scheme != null;
    }

    public boolean isOpaque() {
        return path == null;
    }

    public String getRawSchemeSpecificPart() {
        return specific;
    }

    public String getSchemeSpecificPart() {
        return decoded(specific);
    }

    public String getRawAuthority() {
        return authority;
    }

    public String getAuthority() {
        return decoded(authority);
    }

    public String getRawUserInfo() {
        return userInfo;
    }

    public String getUserInfo() {
        return decoded(userInfo);
    }

    public String getHost() {
        return host;
    }

    public int getPort() {
        return port;
    }

    public String getRawPath() {
        return path;
    }

    public String getPath() {
        return decoded(path);
    }

    public String getRawQuery() {
        return query;
    }

    public String getQuery() {
        return decoded(query);
    }

    public String getRawFragment() {
        return fragment;
    }

    public String getFragment() {
        return decoded(fragment);
    }

    /** Unlike a file's, such a path keeps a slash at its end, and a {@code ..} that climbs above its root. */
    static String normalise(String path) {
        String root = path.startsWith("/") ? "/" : "";
        String rest = Sandbox.normalise(Sandbox.tidy(path).substring(root.length()));
        boolean folder = path.endsWith("/") || path.endsWith("/.") || path.endsWith("/..") && !rest.endsWith("..");
        boolean looksLikeScheme = root.isEmpty() && rest.split("/")[0].contains(":");
        return root + (looksLikeScheme ? "./" : "") + rest + (folder && !rest.isEmpty() ? "/" : "");
    }

    public URI normalize() {
        return isOpaque() || normalise(path).equals(path)
                ? this
                : create(join(scheme, authority, normalise(path), query, fragment));
    }

    public URI resolve(String other) {
        return resolve(create(other));
    }

    public URI resolve(URI other) {
        if (isOpaque() || other.isAbsolute()) {
            return other;
        }
        if (other.authority != null) {
            return create(join(scheme, other.authority, other.path, other.query, other.fragment));
        }
        if (other.path.isEmpty() && other.query == null && other.fragment != null) {
            return create(join(scheme, authority, path, query, other.fragment));
        }
        String folder = path.isEmpty() && isAbsolute() && !other.path.isEmpty()
                ? "/"
                : path.substring(0, path.lastIndexOf('/') + 1);
        return create(join(scheme, authority, other.path.startsWith("/") ? other.path : normalise(folder + other.path),
                other.query, other.fragment));
    }

    public URI relativize(URI other) {
        if (isOpaque() || other.isOpaque()
                || !join(scheme, authority, null, null, null)
                        .equalsIgnoreCase(join(other.scheme, other.authority, null, null, null))) {
            return other;
        }
        String base = normalise(path);
        String target = normalise(other.path);
        base = base.equals(target) || base.endsWith("/") ? base : base + "/";
        return target.startsWith(base)
                ? create(join(null, null, target.substring(base.length()), other.query, other.fragment))
                : other;
    }

    public URL toURL() throws MalformedURLException {
        if (!isAbsolute()) {
            throw new IllegalArgumentException("URI is not absolute");
        }
        return new URL(text);
    }

    /** The text with the case settled where it does not matter: in the scheme, the host and escapes. */
    private String canonical() {
        String server = host == null
                ? authority
                : (userInfo == null ? "" : userInfo + "@") + host.toLowerCase() + (port < 0 ? "" : ":" + port);
        StringBuilder whole = new StringBuilder(join(
                scheme == null ? null : scheme.toLowerCase(), server, isOpaque() ? specific : path, query, fragment));
        for (int at = whole.indexOf("%"); at >= 0; at = whole.indexOf("%", at + 1)) {
            whole.replace(at, at + 3, whole.substring(at, at + 3).toUpperCase());
        }
        return whole.toString();
    }

    public boolean equals(Object other) {
        return other instanceof URI that && compareTo(that) == 0;
    }

    public int hashCode() {
        return canonical().hashCode();
    }

    public int compareTo(URI other) {
        return canonical().compareTo(other.canonical());
    }

    public String toString() {
        return text;
    }

    public String toASCIIString() {
        return Percent.encode(text, Codec.UTF_8, at -> text.charAt(at) < 0x80);
    }
}
