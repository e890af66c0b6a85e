package java.lang.annotation;

/** Marks a constant that native code uses. */
@Retention(RetentionPolicy.SOURCE)
@Target({ElementType.FIELD})
public @interface Native {}
