package java.net;

import java.io.IOException;

/** A string that is no URL. */
public class MalformedURLException extends IOException {
    public MalformedURLException() {}

    public MalformedURLException(String message) {
        super(message);
    }
}
