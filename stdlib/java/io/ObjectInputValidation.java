package java.io;

/** A check to run once a whole graph has been read. */
public interface ObjectInputValidation {
    void validateObject() throws InvalidObjectException;
}
