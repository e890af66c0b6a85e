package java.net;

import brvm.io.Sandbox;
import brvm.vm.Codec;
import brvm.vm.Vm;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.Objects;

/** The address of a resource. Only those of the program's own files can be opened. */
public final class URL implements Serializable {
    private String protocol;
    private String authority;
    private String userInfo;
    private String host = "";
    private int port = -1;
    private String path = "";
    private String query;
    private String ref;

    public URL(String text) throws MalformedURLException {
        this(null, text);
    }

    public URL(String protocol, String host, String file) throws MalformedURLException {
        this(protocol, host, -1, file);
    }

    public URL(String protocol, String host, int port, String file) throws MalformedURLException {
        setProtocol(protocol);
        if (port < -1) {
            throw new MalformedURLException("Invalid port number :" + port);
        }
        this.host = host != null && host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
        this.port = port;
        authority = host == null || port < 0 ? this.host : this.host + ":" + port;
        path = cutEnd(file);
    }

    public URL(URL context, String text) throws MalformedURLException {
        if (text == null) {
            throw new MalformedURLException();
        }
        String rest = text.trim();
        int colon = rest.indexOf(':');
        boolean named = colon > 0 && Character.isLetter(rest.charAt(0))
                && rest.substring(0, colon).chars().allMatch(
                        c -> Character.isLetterOrDigit(c) || "+-.".indexOf(c) >= 0);
        if (!named && context == null) {
            throw new MalformedURLException("no protocol: " + text);
        }
        setProtocol(named ? rest.substring(0, colon) : context.protocol);
        rest = cutEnd(named ? rest.substring(colon + 1) : rest);
        if (rest.startsWith("//")) {
            int end = (rest + "/").indexOf('/', 2);
            setAuthority(rest.substring(2, end));
            path = rest.substring(end);
        } else if (context == null || !context.protocol.equals(protocol)) {
            path = rest;
        } else {
            authority = context.authority;
            userInfo = context.userInfo;
            host = context.host;
            port = context.port;
            String folder = context.path.isEmpty() && authority != null
                    ? "/"
                    : context.path.substring(0, context.path.lastIndexOf('/') + 1);
            if (rest.isEmpty() && query == null) {
                path = context.path;
                query = context.query;
            } else {
                path = rest.startsWith("/") ? rest : URI.normalise(folder + rest);
            }
        }
    }

    private void setProtocol(String name) throws MalformedURLException {
        protocol = name.toLowerCase();
        if (!" file http https ftp jar mailto jrt ".contains(" " + protocol + " ")) {
            throw new MalformedURLException("unknown protocol: " + protocol);
        }
    }

    /** Takes the reference and the query off the end. */
    private String cutEnd(String text) {
        String[] parts = text.split("#", 2);
        ref = parts.length > 1 ? parts[1] : null;
        parts = parts[0].split("\\?", 2);
        query = parts.length > 1 ? parts[1] : null;
        return parts[0];
    }

    private void setAuthority(String whole) throws MalformedURLException {
        authority = whole;
        int mark = whole.indexOf('@');
        int colon = whole.indexOf(':', Math.max(mark, whole.indexOf(']')) + 1);
        userInfo = mark < 0 ? null : whole.substring(0, mark);
        host = whole.substring(mark + 1, colon < 0 ? whole.length() : colon);
        try {
            port = colon < 0 || colon + 1 == whole.length() ? -1 : Integer.parseInt(whole.substring(colon + 1));
        } catch (NumberFormatException e) {
            throw new MalformedURLException(e.getMessage());
        }
        if (port < -1) {
            throw new MalformedURLException("Invalid port number :" + port);
        }
    }

    public String getProtocol() {
        return protocol;
    }

    public String getAuthority() {
        return authority;
    }

    public String getUserInfo() {
        return userInfo;
    }

    public String getHost() {
        return host;
    }

    public int getPort() {
        return port;
    }

    public int getDefaultPort() {
        return switch (protocol) {
            case "http" -> 80;
            case "https" -> 443;
            case "ftp" -> 21;
            default -> -1;
        };
    }

    public String getPath() {
        return path;
    }

    public String getQuery() {
        return query;
    }

    public String getFile() {
        return query == null ? path : path + "?" + query;
    }

    public String getRef() {
        return ref;
    }

    public URI toURI() throws URISyntaxException {
        return new URI(toString());
    }

    public URLConnection openConnection() throws IOException {
        if (!protocol.equals("file") || host != null && !host.isEmpty()) {
            throw Vm.unsupported("opening a connection to " + this);
        }
        return new URLConnection(this) {
            public void connect() throws IOException {
                getInputStream();
            }
            public InputStream getInputStream() throws IOException {
                return new ByteArrayInputStream(Sandbox.open(Percent.decode(path, Codec.UTF_8)));
            }
        };
    }

    public InputStream openStream() throws IOException {
        return openConnection().getInputStream();
    }

    private String place() {
        return protocol + "://" + (host == null ? "" : host.toLowerCase()) + ":" + (port < 0 ? getDefaultPort() : port)
                + getFile();
    }

    public boolean sameFile(URL other) {
        return place().equals(other.place());
    }

    public boolean equals(Object other) {
        return other instanceof URL that && sameFile(that) && Objects.equals(ref, that.ref);
    }

    public int hashCode() {
        return place().hashCode();
    }

    public String toExternalForm() {
        return protocol + ":" + (authority == null || authority.isEmpty() ? "" : "//" + authority) + getFile()
                + (ref == null ? "" : "#" + ref);
    }

    public String toString() {
        return toExternalForm();
    }
}
