package java.util;

import java.io.IOException;
import java.io.InputStream;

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

    public static ResourceBundle getBundle(String baseName, Control control) {
        return getBundle(baseName, Locale.getDefault(), control);
    }

    public static ResourceBundle getBundle(String baseName, Locale locale) {
        return getBundle(baseName, locale, new Control());
    }

    public static ResourceBundle getBundle(String baseName, Locale locale, Control control) {
        return getBundle(baseName, locale, ClassLoader.getSystemClassLoader(), control);
    }

    public static ResourceBundle getBundle(String baseName, Locale locale, ClassLoader loader) {
        return getBundle(baseName, locale, loader, new Control());
    }

    public static ResourceBundle getBundle(String baseName, Locale locale, ClassLoader loader, Control control) {
        Objects.requireNonNull(loader);
        ResourceBundle bundle = closest(Objects.requireNonNull(baseName), locale, loader, control);
        if (bundle == null || bundle.locale.equals(Locale.ROOT) && !locale.equals(Locale.ROOT)) {
            Locale fallback = control.getFallbackLocale(baseName, locale);
            bundle = fallback == null ? bundle : closest(baseName, fallback, loader, control);
        }
        if (bundle == null) {
            throw new MissingResourceException(
                    "Can't find bundle for base name " + baseName + ", locale " + locale, baseName + "_" + locale, "");
        }
        return bundle;
    }

    /** The bundle of the locale or else of a wider one, with its parents set. */
    private static ResourceBundle closest(String baseName, Locale locale, ClassLoader loader, Control control) {
        ResourceBundle closest = null;
        for (Locale candidate : control.getCandidateLocales(baseName, locale).reversed()) {
            String key = baseName + " " + candidate;
            if (!LOADED.containsKey(key)) {
                LOADED.put(key, load(baseName, candidate, loader, control));
            }
            ResourceBundle own = LOADED.get(key);
            if (own != null && own.parent == null) {
                own.setParent(closest);
            }
            closest = own == null ? closest : own;
        }
        return closest;
    }

    private static ResourceBundle load(String baseName, Locale locale, ClassLoader loader, Control control) {
        for (String format : control.getFormats(baseName)) {
            try {
                ResourceBundle bundle = control.newBundle(baseName, locale, format, loader, false);
                if (bundle != null) {
                    bundle.locale = locale;
                    bundle.baseName = baseName;
                    return bundle;
                }
            } catch (ReflectiveOperationException | IOException | ClassCastException unusable) {
                // Another format may have it.
            }
        }
        return null;
    }

    /** Where and in which formats bundles are looked for. */
    public static class Control {
        public static final List<String> FORMAT_DEFAULT = List.of("java.class", "java.properties");
        public static final List<String> FORMAT_CLASS = List.of("java.class");
        public static final List<String> FORMAT_PROPERTIES = List.of("java.properties");

        private List<String> formats = FORMAT_DEFAULT;
        private boolean fallsBack = true;

        protected Control() {}

        public static final Control getControl(List<String> formats) {
            if (!List.of(FORMAT_DEFAULT, FORMAT_CLASS, FORMAT_PROPERTIES).contains(formats)) {
                throw new IllegalArgumentException();
            }
            Control control = new Control();
            control.formats = formats;
            return control;
        }

        public static final Control getNoFallbackControl(List<String> formats) {
            Control control = getControl(formats);
            control.fallsBack = false;
            return control;
        }

        public List<String> getFormats(String baseName) {
            return formats;
        }

        public List<Locale> getCandidateLocales(String baseName, Locale locale) {
            List<Locale> candidates = new ArrayList<>();
            for (String variant = locale.getVariant(); !variant.isEmpty();
                    variant = variant.substring(0, Math.max(0, variant.lastIndexOf('_')))) {
                candidates.add(Locale.of(locale.getLanguage(), locale.getCountry(), variant));
            }
            if (!locale.getCountry().isEmpty()) {
                candidates.add(Locale.of(locale.getLanguage(), locale.getCountry()));
            }
            if (!locale.getLanguage().isEmpty()) {
                candidates.add(Locale.of(locale.getLanguage()));
            }
            candidates.add(Locale.ROOT);
            return candidates;
        }

        public Locale getFallbackLocale(String baseName, Locale locale) {
            return fallsBack && !locale.equals(Locale.getDefault()) ? Locale.getDefault() : null;
        }

        public ResourceBundle newBundle(String baseName, Locale locale, String format, ClassLoader loader,
                boolean reload) throws IllegalAccessException, InstantiationException, IOException {
            String name = toBundleName(baseName, locale);
            if (format.equals("java.properties")) {
                InputStream file = loader.getResourceAsStream(toResourceName(name, "properties"));
                return file == null ? null : new PropertyResourceBundle(file);
            }
            if (!format.equals("java.class")) {
                throw new IllegalArgumentException("unknown format: " + format);
            }
            try {
                return Class.forName(name, false, loader).asSubclass(ResourceBundle.class).newInstance();
            } catch (ClassNotFoundException absent) {
                return null;
            }
        }

        public String toBundleName(String baseName, Locale locale) {
            return locale.toString().isEmpty() ? baseName : baseName + "_" + locale;
        }

        public final String toResourceName(String bundleName, String suffix) {
            return bundleName.replace('.', '/') + "." + suffix;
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
