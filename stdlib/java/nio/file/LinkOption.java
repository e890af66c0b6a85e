package java.nio.file;

/** How to treat symbolic links. */
public enum LinkOption implements OpenOption, CopyOption { NOFOLLOW_LINKS }
