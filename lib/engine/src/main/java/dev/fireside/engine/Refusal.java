package dev.fireside.engine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Input that Fireside will not use. The message names the cause and the fix; the code is stable for programs. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final String FIELD = "field";

    /** Why the input is refused, which decides the HTTP status. */
    public enum Kind {
        MALFORMED,
        UNUSABLE,
        TOO_LARGE,
        NOT_FOUND,
        CONFLICT,
        FORBIDDEN,
        OVERLOADED
    }

    private final Kind kind;
    private final String code;
    private final transient Map<String, Object> place = new LinkedHashMap<>();

    public Refusal(Kind kind, String code, String message) {
        super(message);
        this.kind = kind;
        this.code = code;
    }

    public static Refusal malformed(String code, String message) {
        return new Refusal(Kind.MALFORMED, code, message);
    }

    public static Refusal unusable(String code, String message) {
        return new Refusal(Kind.UNUSABLE, code, message);
    }

    public static Refusal tooLarge(String code, String message) {
        return new Refusal(Kind.TOO_LARGE, code, message);
    }

    public static Refusal notFound(String code, String message) {
        return new Refusal(Kind.NOT_FOUND, code, message);
    }

    /** Says where the fault lies, for example {@code at("row", 17)}. */
    public Refusal at(String what, Object where) {
        place.put(what, where);
        return this;
    }

    /** Names the field at fault. Called again, it puts the enclosing field in front: {@code fuels[0].ashPct}. */
    public Refusal field(String name) {
        String inner = field();
        if (name.isEmpty()) {
            return this;
        }
        return at(FIELD, inner == null ? name : name + (inner.startsWith("[") ? "" : ".") + inner);
    }

    public @Nullable String field() {
        return (String) place.get(FIELD);
    }

    public Kind kind() {
        return kind;
    }

    public String code() {
        return code;
    }

    public Map<String, Object> place() {
        return Collections.unmodifiableMap(place);
    }

    /** The message, led by the field at fault where there is one. */
    public String explanation() {
        return (field() == null ? "" : field() + ": ") + getMessage();
    }
}
