package org.junit.jupiter.params.provider;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Takes the constants of an enum as arguments. */
@Repeatable(EnumSources.class)
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.ANNOTATION_TYPE, ElementType.METHOD})
public @interface EnumSource {
    Class<? extends Enum<?>> value() default NullEnum.class;

    String[] names() default {};

    String from() default "";

    String to() default "";

    Mode mode() default Mode.INCLUDE;

    enum Mode { INCLUDE, EXCLUDE, MATCH_ALL, MATCH_ANY, MATCH_NONE }
}
