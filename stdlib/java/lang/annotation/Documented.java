package java.lang.annotation;

/** Marks an annotation that belongs in documentation. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.ANNOTATION_TYPE})
public @interface Documented {}
