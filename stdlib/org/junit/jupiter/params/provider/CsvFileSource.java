package org.junit.jupiter.params.provider;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Takes the rows of a parameterised test from resources. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.ANNOTATION_TYPE, ElementType.METHOD})
public @interface CsvFileSource {
    String[] resources() default {};
    String[] files() default {};
    String encoding() default "UTF-8";
    int numLinesToSkip() default 0;
    boolean useHeadersInDisplayName() default false;
    char quoteCharacter() default '"';
    char delimiter() default '\0';
    String delimiterString() default "";
    String emptyValue() default "";
    String[] nullValues() default {};
    boolean ignoreLeadingAndTrailingWhitespace() default true;
}
