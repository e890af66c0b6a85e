package java.net;

/** An address of sixteen bytes. */
public final class Inet6Address extends InetAddress {
    Inet6Address(String name, byte[] bytes) {
        super(name, bytes);
    }
}
