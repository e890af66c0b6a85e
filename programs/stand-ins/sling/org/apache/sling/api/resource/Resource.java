package org.apache.sling.api.resource;

/** A node in a tree of content. */
public interface Resource {
    String getPath();

    /** Null if there is no such child. */
    Resource getChild(String relativePath);

    /** Null if the resource cannot be seen as that type. */
    <T> T adaptTo(Class<T> type);
}
