import java.io.IOException;
import java.lang.annotation.Inherited;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.Arrays;
import java.util.concurrent.Callable;

// Dynamic proxies, and the annotations that are made of them.
public class Proxies {
    static void show(Callable<Object> action) {
        try {
            System.out.println(action.call());
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    interface Service {
        int add(int a, long b);
        void fail() throws IOException;

        default String name() {
            return "default";
        }
    }
    @Retention(RetentionPolicy.RUNTIME)
    @Inherited
    @interface Marked {
        String value() default "plain";
        int[] sizes() default {1, 2};
    }
    @Retention(RetentionPolicy.RUNTIME)
    @Repeatable(Tags.class)
    @interface Tag {
        Class<?> value();
    }
    @Retention(RetentionPolicy.RUNTIME)
    @interface Tags {
        Tag[] value();
    }

    @Marked("base")
    static class Base {
        @Tag(int.class)
        @Tag(String[].class)
        void tagged(@Marked int a, int b) {}
    }

    static class Derived extends Base {}

    public static void main(String[] args) throws Exception {
        Service service = (Service) Proxy.newProxyInstance(Proxies.class.getClassLoader(),
                new Class<?>[] {Service.class, Runnable.class}, (proxy, method, given) -> switch (method.getName()) {
                    case "add" -> (Integer) given[0] + ((Long) given[1]).intValue();
                    case "name" -> method.isDefault() + "!";
                    case "toString" -> "proxy";
                    default -> throw new IOException(method.getName());
                });
        show(()
                        -> service.add(1, 2) + " " + service.name() + " " + service + " "
                        + Proxy.isProxyClass(service.getClass()));
        show(() -> {
            service.fail();
            return null;
        });
        show(() -> {
            try {
                ((Runnable) service).run();
                return null;
            } catch (UndeclaredThrowableException e) {
                return e.getCause();
            }
        });
        show(() -> Proxy.newProxyInstance(null, new Class<?>[] {String.class}, (proxy, method, given) -> null));
        Marked marked = Derived.class.getAnnotation(Marked.class);
        show(()
                        -> marked.value() + Arrays.toString(marked.sizes()) + " " + marked.hashCode() + " "
                        + marked.equals(Base.class.getAnnotation(Marked.class)) + " "
                        + Derived.class.getDeclaredAnnotations().length);
        Method tagged = Base.class.getDeclaredMethod("tagged", int.class, int.class);
        show(()
                        -> Arrays.toString(tagged.getAnnotationsByType(Tag.class)) + " "
                        + tagged.isAnnotationPresent(Tag.class));
        show(() -> ((Marked) tagged.getParameterAnnotations()[0][0]).value() + " " + tagged.getParameters()[1]);
    }
}

// expected output:
// 3 true! proxy true
// java.io.IOException: fail
// java.io.IOException: run
// java.lang.IllegalArgumentException: java.lang.String is not an interface
// base[1, 2] -1942205078 true 0
// [@Proxies.Tag(int.class), @Proxies.Tag(java.lang.String[].class)] false
// plain int arg1
