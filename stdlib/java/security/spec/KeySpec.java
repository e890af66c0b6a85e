package java.security.spec;

/** A key given by its parts. */
public interface KeySpec {}
