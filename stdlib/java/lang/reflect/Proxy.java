package java.lang.reflect;

import java.io.Serializable;
import java.util.Objects;

/** Objects that pass every call of their interfaces to a handler. */
public class Proxy implements Serializable {
    protected InvocationHandler h;

    protected Proxy(InvocationHandler h) {
        this.h = Objects.requireNonNull(h);
    }

    private static native Proxy allocate(Class<?>[] interfaces);

    static Proxy create(Class<?>[] interfaces, InvocationHandler handler) {
        Proxy proxy = allocate(interfaces);
        proxy.h = handler;
        return proxy;
    }

    public static Object newProxyInstance(ClassLoader loader, Class<?>[] interfaces, InvocationHandler handler) {
        Objects.requireNonNull(handler);
        for (int i = 0; i < interfaces.length; i++) {
            if (!interfaces[i].isInterface()) {
                throw new IllegalArgumentException(interfaces[i].getName() + " is not an interface");
            }
            for (int earlier = 0; earlier < i; earlier++) {
                if (interfaces[earlier] == interfaces[i]) {
                    throw new IllegalArgumentException("repeated interface: " + interfaces[i].getName());
                }
            }
        }
        return create(interfaces, handler);
    }

    public static boolean isProxyClass(Class<?> type) {
        return type.isSynthetic() && type.getSuperclass() == Proxy.class;
    }

    public static InvocationHandler getInvocationHandler(Object proxy) {
        if (!isProxyClass(proxy.getClass())) {
            throw new IllegalArgumentException("not a proxy instance");
        }
        return ((Proxy) proxy).h;
    }

    /** The body of every method of a proxy class. */
    static Object dispatch(Proxy self, int methodId, Object[] args) throws Throwable {
        Method method = new Method(methodId);
        try {
            return self.h.invoke(self, method, args == null || args.length == 0 ? null : args);
        } catch (RuntimeException | Error unchecked) {
            throw unchecked;
        } catch (Throwable checked) {
            for (Class<?> declared : method.getExceptionTypes()) {
                if (declared.isInstance(checked)) {
                    throw checked;
                }
            }
            throw new UndeclaredThrowableException(checked);
        }
    }
}
