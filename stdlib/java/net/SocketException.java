package java.net;

import java.io.IOException;

/** A failure of a connection. */
public class SocketException extends IOException {
    public SocketException() {}

    public SocketException(String message) {
        super(message);
    }
}
