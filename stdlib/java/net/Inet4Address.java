package java.net;

/** An address of four bytes. */
public final class Inet4Address extends InetAddress {
    Inet4Address(String name, byte[] bytes) {
        super(name, bytes);
    }
}
