package java.util;

/** Marks a listener for events. */
public interface EventListener {}
