package java.util;

import brvm.vm.Vm;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Values for a locale, from a class or a properties file among the program's own. */
public abstract class ResourceBundle {
    /** By name with its locale; null for one that is absent. */
    private static final Map<String, ResourceBundle> LOADED = new HashMap<>();

    protected ResourceBundle parent;
    private Locale locale;
    private String baseName;

    public static ResourceBundle getBundle(String baseName) {
        return getBundle(baseName, Locale.getDefault());
    }

    public static ResourceBundle getBundle(String baseName, Locale locale, ClassLoader loader) {
        Objects.requireNonNull(loader);
        return getBundle(baseName, locale);
    }

    public static ResourceBundle getBundle(String baseName, Locale locale) {
        ResourceBundle bundle = closest(Objects.requireNonNull(baseName), locale);
        if (!locale.equals(Locale.ROOT) && (bundle == null || bundle.locale.equals(Locale.ROOT))) {
            bundle = closest(baseName, Locale.getDefault());
        }
        if (bundle == null) {
            throw new MissingResourceException(
                    "Can't find bundle for base name " + baseName + ", locale " + locale, baseName + "_" + locale, "");
        }
        return bundle;
    }

    /** The bundle of the locale or else of a wider one, with its parents set. */
    private static ResourceBundle closest(String baseName, Locale locale) {
        String suffix = Locale.of(locale.getLanguage(), locale.getCountry(), locale.getVariant()).toString();
        String name = suffix.isEmpty() ? baseName : baseName + "_" + suffix;
        if (!LOADED.containsKey(name)) {
            ResourceBundle wider = suffix.isEmpty() ? null : closest(baseName, wider(locale));
            ResourceBundle own = load(name);
            if (own != null) {
                own.locale = suffix.isEmpty() ? Locale.ROOT : locale;
                own.baseName = baseName;
                if (own.parent == null) {
                    own.setParent(wider);
                }
            }
            LOADED.put(name, own != null ? own : wider);
        }
        return LOADED.get(name);
    }

    private static Locale wider(Locale locale) {
        String variant = locale.getVariant();
        if (!variant.isEmpty()) {
            return Locale.of(locale.getLanguage(), locale.getCountry(),
                    variant.substring(0, Math.max(0, variant.lastIndexOf('_'))));
        }
        return locale.getCountry().isEmpty() ? Locale.ROOT : Locale.of(locale.getLanguage());
    }

    private static ResourceBundle load(String name) {
        try {
            Class<?> type = Class.forName(name);
            if (ResourceBundle.class.isAssignableFrom(type)) {
                return (ResourceBundle) type.getConstructor().newInstance();
            }
        } catch (ReflectiveOperationException absent) {
            // A properties file is the other way to write a bundle.
        }
        byte[] file = Vm.resource(name.replace('.', '/') + ".properties");
        try {
            return file == null ? null : new PropertyResourceBundle(new ByteArrayInputStream(file));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    public static void clearCache() {
        LOADED.clear();
    }

    public static void clearCache(ClassLoader loader) {
        clearCache();
    }

    public String getBaseBundleName() {
        return baseName;
    }

    public Locale getLocale() {
        return locale;
    }

    protected void setParent(ResourceBundle parent) {
        this.parent = parent;
    }

    protected abstract Object handleGetObject(String key);
    public abstract Enumeration<String> getKeys();

    public final String getString(String key) {
        return (String) getObject(key);
    }

    public final String[] getStringArray(String key) {
        return (String[]) getObject(key);
    }

    public final Object getObject(String key) {
        Object value = handleGetObject(key);
        if (value != null) {
            return value;
        }
        if (parent != null) {
            return parent.getObject(key);
        }
        throw new MissingResourceException(
                "Can't find resource for bundle " + getClass().getName() + ", key " + key, getClass().getName(), key);
    }

    public boolean containsKey(String key) {
        return handleKeySet().contains(Objects.requireNonNull(key)) || parent != null && parent.containsKey(key);
    }

    public Set<String> keySet() {
        Set<String> keys = new HashSet<>();
        for (ResourceBundle bundle = this; bundle != null; bundle = bundle.parent) {
            keys.addAll(bundle.handleKeySet());
        }
        return keys;
    }

    protected Set<String> handleKeySet() {
        Set<String> keys = new HashSet<>();
        for (String key : Collections.list(getKeys())) {
            if (handleGetObject(key) != null) {
                keys.add(key);
            }
        }
        return keys;
    }

    Enumeration<String> ownThenInheritedKeys() {
        Set<String> keys = new LinkedHashSet<>(handleKeySet());
        if (parent != null) {
            keys.addAll(Collections.list(parent.getKeys()));
        }
        return Collections.enumeration(keys);
    }
}
