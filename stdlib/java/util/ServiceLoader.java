package java.util;

import brvm.vm.Vm;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes the providers that the first resource named {@code META-INF/services/} and the service's name lists. */
public final class ServiceLoader<S> implements Iterable<S> {
    private final Class<S> service;
    private final Map<String, S> made = new HashMap<String, S>();
    /** A provider that has not been made yet. */
    public interface Provider<S> extends Supplier<S> {
        Class<? extends S> type();
        S get();
    }

    private ServiceLoader(Class<S> service) {
        this.service = Objects.requireNonNull(service);
    }

    public static <S> ServiceLoader<S> load(Class<S> service) {
        return new ServiceLoader<S>(service);
    }

    public static <S> ServiceLoader<S> load(Class<S> service, ClassLoader loader) {
        return load(service);
    }

    private Stream<String> names() {
        byte[] list = Vm.resource("META-INF/services/" + service.getName());
        String text = list == null ? "" : new String(list, StandardCharsets.UTF_8);
        return text.lines().map(line -> line.split("#", -1)[0].trim()).filter(name -> !name.isEmpty()).distinct();
    }

    private ServiceConfigurationError failure(String problem, Throwable cause) {
        return new ServiceConfigurationError(service.getName() + ": " + problem, cause);
    }

    private Provider<S> provider(String name) {
        Class<?> type;
        try {
            type = Class.forName(name);
        } catch (ClassNotFoundException e) {
            throw failure("Provider " + name + " not found", null);
        }
        if (!service.isAssignableFrom(type)) {
            throw failure(name + " not a subtype", null);
        }
        return new Provider<S>() {
            public Class<? extends S> type() { return (Class<? extends S>) type;
            }
            public S get() {
                try {
                    return (S) type.getConstructor().newInstance();
                } catch (NoSuchMethodException e) {
                    throw failure(name + " Unable to get public no-arg constructor", e);
                } catch (ReflectiveOperationException e) {
                    throw failure(
                            "Provider " + name + " could not be instantiated", e.getCause() == null ? e : e.getCause());
                }
            }
        };
    }

    public Stream<Provider<S>> stream() {
        return names().map(this::provider);
    }

    public Iterator<S> iterator() {
        return names().map(name -> made.computeIfAbsent(name, key -> provider(name).get())).iterator();
    }

    public Optional<S> findFirst() {
        Iterator<S> it = iterator();
        return it.hasNext() ? Optional.of(it.next()) : Optional.empty();
    }

    public void reload() {
        made.clear();
    }

    public String toString() {
        return "java.util.ServiceLoader[" + service.getName() + "]";
    }
}
