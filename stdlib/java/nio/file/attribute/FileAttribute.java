package java.nio.file.attribute;

/** A property to give a new file. */
public interface FileAttribute<T> {
    String name();

    T value();
}
