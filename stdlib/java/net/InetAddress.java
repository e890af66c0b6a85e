package java.net;

import brvm.vm.Vm;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.StringJoiner;

/** An IP address as a value. No name but {@code localhost} can be looked up. */
public class InetAddress implements Serializable {
    final byte[] bytes;
    private final String name;

    InetAddress(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    public static InetAddress getLoopbackAddress() {
        return new Inet4Address("localhost", new byte[] {127, 0, 0, 1});
    }

    public static InetAddress getByAddress(byte[] bytes) throws UnknownHostException {
        return getByAddress(null, bytes);
    }

    public static InetAddress getByAddress(String name, byte[] bytes) throws UnknownHostException {
        if (bytes == null || bytes.length != 4 && bytes.length != 16) {
            throw new UnknownHostException("addr is of illegal length");
        }
        boolean mapped = bytes.length == 16 && ByteBuffer.wrap(bytes).getLong() == 0
                && ByteBuffer.wrap(bytes).getInt(8) == 0xffff;
        return bytes.length == 4 || mapped
                ? new Inet4Address(name, Arrays.copyOfRange(bytes, bytes.length - 4, bytes.length))
                : new Inet6Address(name, bytes.clone());
    }

    public static InetAddress getByName(String name) throws UnknownHostException {
        if (name == null || name.isEmpty() || name.equalsIgnoreCase("localhost")) {
            return getLoopbackAddress();
        }
        boolean bracketed = name.startsWith("[") && name.endsWith("]");
        byte[] bytes = name.contains(":")
                ? AddressText.parseSix(bracketed ? name.substring(1, name.length() - 1) : name)
                : AddressText.parseFour(name);
        if (bytes != null) {
            return getByAddress(bytes);
        }
        if (name.contains(":")) {
            throw new UnknownHostException(name + ": invalid IPv6 address literal");
        }
        // RFC 1123 2.1: no host's name is all digits and dots, so there is nothing to look up.
        if (name.chars().allMatch(c -> c == '.' || Character.isDigit(c))) {
            throw new UnknownHostException(name + ": Name or service not known");
        }
        throw Vm.unsupported("looking up the host " + name);
    }

    public static InetAddress[] getAllByName(String name) throws UnknownHostException {
        return new InetAddress[] {getByName(name)};
    }

    public byte[] getAddress() {
        return bytes.clone();
    }

    public String getHostName() {
        if (name == null) {
            throw Vm.unsupported("looking up the name of " + getHostAddress());
        }
        return name;
    }

    public String getHostAddress() {
        StringJoiner text = new StringJoiner(bytes.length == 4 ? "." : ":");
        for (int i = 0; i < bytes.length; i += bytes.length == 4 ? 1 : 2) {
            text.add(bytes.length == 4 ? "" + (bytes[i] & 0xff)
                                       : Integer.toHexString(ByteBuffer.wrap(bytes).getChar(i)));
        }
        return text.toString();
    }

    private boolean startsWith(int four, int fourBits, int six, int sixBits) {
        int head = ByteBuffer.wrap(bytes).getChar();
        return bytes.length == 4 ? (head ^ four) >> 16 - fourBits == 0 : (head ^ six) >> 16 - sixBits == 0;
    }

    public boolean isAnyLocalAddress() {
        return Arrays.equals(bytes, new byte[bytes.length]);
    }

    public boolean isLoopbackAddress() {
        return bytes.length == 4 ? bytes[0] == 127 : getHostAddress().equals("0:0:0:0:0:0:0:1");
    }

    public boolean isMulticastAddress() {
        return startsWith(0xe000, 4, 0xff00, 8);
    }

    public boolean isLinkLocalAddress() {
        return startsWith(0xa9fe, 16, 0xfe80, 10);
    }

    public boolean isSiteLocalAddress() {
        return startsWith(0x0a00, 8, 0xfec0, 10) || startsWith(0xac10, 12, 0xfec0, 10)
                || startsWith(0xc0a8, 16, 0xfec0, 10);
    }

    public boolean equals(Object other) {
        return other instanceof InetAddress that && Arrays.equals(bytes, that.bytes);
    }

    public int hashCode() {
        return bytes.length == 4 ? ByteBuffer.wrap(bytes).getInt() : Arrays.hashCode(bytes);
    }

    public String toString() {
        return (name == null ? "" : name) + "/" + getHostAddress();
    }
}
