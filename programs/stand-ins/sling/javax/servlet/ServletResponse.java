package javax.servlet;

/** A response with a content type. */
public interface ServletResponse {
    void setContentType(String type);
}
