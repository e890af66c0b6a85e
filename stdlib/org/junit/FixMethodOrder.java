package org.junit;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Asks for an order of tests, which has no effect as each starts afresh. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface FixMethodOrder {
    org.junit.runners.MethodSorters value() default org.junit.runners.MethodSorters.DEFAULT;
}
