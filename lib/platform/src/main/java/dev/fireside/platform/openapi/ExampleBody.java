package dev.fireside.platform.openapi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A body for the OpenAPI page that works when sent, for the boiler {@code example} that the page's first route makes. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
public @interface ExampleBody {
    String value() default "";

    /** A file on the class path to take the body from, where it is too long to write here. */
    String resource() default "";

    String mediaType() default "application/json";

    /** The record that describes the body, for a route that reads the request itself. */
    Class<?> schema() default Void.class;
}
