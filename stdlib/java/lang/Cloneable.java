package java.lang;

/** Marks a class whose instances {@code Object.clone} may copy. */
public interface Cloneable {}
