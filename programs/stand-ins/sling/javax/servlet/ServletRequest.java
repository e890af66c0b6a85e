package javax.servlet;

/** A request with named attributes. */
public interface ServletRequest {
    Object getAttribute(String name);

    void setAttribute(String name, Object value);
}
