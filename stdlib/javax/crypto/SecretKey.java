package javax.crypto;

import java.security.Key;

/** A key of a symmetric algorithm. */
public interface SecretKey extends Key {}
