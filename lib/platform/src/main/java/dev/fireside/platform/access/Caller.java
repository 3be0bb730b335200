package dev.fireside.platform.access;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Who is making a request. A controller method gets it by declaring a parameter of this type.
 *
 * @param boilers the boilers that the caller is limited to; null for all
 */
public record Caller(String name, AccessRole role, @Nullable List<String> boilers) {
    /** The name under which scheduled work appears in the audit trail. */
    public static final String SYSTEM = "fireside";

    public boolean reaches(String boilerId) {
        return boilers == null || boilers.contains(boilerId);
    }
}
