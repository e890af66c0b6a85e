package org.apache.sling.api;

import javax.servlet.ServletResponse;

/** A response with headers. */
public interface SlingHttpServletResponse extends ServletResponse {
    boolean containsHeader(String name);

    void addHeader(String name, String value);
}
