package java.nio.file;

/** How to walk a tree of folders. */
public enum FileVisitOption { FOLLOW_LINKS }
