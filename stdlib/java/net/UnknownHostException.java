package java.net;

import java.io.IOException;

/** A name that no host has. */
public class UnknownHostException extends IOException {
    public UnknownHostException() {}

    public UnknownHostException(String message) {
        super(message);
    }
}
