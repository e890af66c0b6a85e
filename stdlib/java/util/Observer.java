package java.util;

/** Is told when an {@link Observable} changes. */
@Deprecated
public interface Observer {
    void update(Observable observable, Object argument);
}
