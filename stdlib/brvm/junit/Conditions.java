package brvm.junit;

import brvm.vm.Reflect;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import org.junit.jupiter.api.condition.*;

/** Decides the annotations that run a JUnit 5 test only in some surroundings. */
final class Conditions {
    private Conditions() {}

    /** Whether a condition lets its test run. A method that it names is looked for in the owner. */
    static boolean allows(Annotation condition, Class<?> owner) throws Throwable {
        return switch (condition) {
            case EnabledOnOs on -> List.of(on.value()).contains(OS.LINUX);
            case DisabledOnOs off -> !List.of(off.value()).contains(OS.LINUX);
            case EnabledIf on -> ask(owner, on.value());
            case DisabledIf off -> !ask(owner, off.value());
            case EnabledIfSystemProperty on -> matches(System.getProperty(on.named()), on.matches());
            case DisabledIfSystemProperty off -> !matches(System.getProperty(off.named()), off.matches());
            case EnabledIfEnvironmentVariable on -> matches(System.getenv(on.named()), on.matches());
            case DisabledIfEnvironmentVariable off -> !matches(System.getenv(off.named()), off.matches());
            default -> true;
        };
    }

    private static boolean matches(String value, String regex) {
        return value != null && value.matches(regex);
    }

    private static boolean ask(Class<?> owner, String reference) throws Throwable {
        int hash = reference.indexOf('#');
        Method method = (hash < 0 ? owner : Class.forName(reference.substring(0, hash)))
                                .getDeclaredMethod(reference.substring(hash + 1));
        return (Boolean) Reflect.invoke(method,
                Modifier.isStatic(method.getModifiers()) ? null : Reflect.construct(owner.getDeclaredConstructor()));
    }
}
