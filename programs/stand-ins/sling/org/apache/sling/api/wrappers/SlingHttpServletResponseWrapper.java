package org.apache.sling.api.wrappers;

import org.apache.sling.api.SlingHttpServletResponse;

/** Passes every call on to another response. */
public class SlingHttpServletResponseWrapper implements SlingHttpServletResponse {
    private final SlingHttpServletResponse wrapped;

    public SlingHttpServletResponseWrapper(SlingHttpServletResponse wrapped) {
        if (wrapped == null) {
            throw new IllegalArgumentException("there is no response to wrap");
        }
        this.wrapped = wrapped;
    }

    @Override
    public void setContentType(String type) {
        wrapped.setContentType(type);
    }

    @Override
    public boolean containsHeader(String name) {
        return wrapped.containsHeader(name);
    }

    @Override
    public void addHeader(String name, String value) {
        wrapped.addHeader(name, value);
    }
}
