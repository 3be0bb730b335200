package dev.fireside.platform.web;

import dev.fireside.engine.Refusal;
import dev.fireside.engine.Words;
import dev.fireside.formats.json.Json;
import jakarta.servlet.http.HttpServletResponse;
import java.io.EOFException;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.catalina.connector.ClientAbortException;
import org.apache.coyote.BadRequestException;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.servlet.NoHandlerFoundException;

/** Turns every failure into an RFC 9457 problem with a stable code. */
@ControllerAdvice
public class Problems {
    private static final Logger LOG = LoggerFactory.getLogger(Problems.class);
    private static final String RETRY_AFTER_S = "5";
    private static final int DEEPEST_CAUSE = 12;
    /** No connection, no resources, shutting down, a deadlock, or a lock not granted: all pass with time. */
    private static final String PASSING_SQL_STATES = "08.*|53.*|57.*|40.*|55P03";

    private static final String FOREIGN_KEY_VIOLATION = "23503";

    @ExceptionHandler(Exception.class)
    void handle(Exception fault, HttpServletResponse response) throws IOException {
        write(response, fault);
    }

    static void write(HttpServletResponse response, Throwable fault) throws IOException {
        if (response.isCommitted() && response.getStatus() >= HttpStatus.BAD_REQUEST.value()) {
            // Tomcat has itself refused a body that broke off.
            return;
        }
        if (response.isCommitted()) {
            // Half an answer must not pass for a whole one: failing here breaks the connection.
            throw new IOException("The answer was cut short", fault);
        }
        response.resetBuffer();
        Refusal refusal = asRefusal(fault);
        if (refusal != null) {
            write(response, status(refusal.kind()), refusal.code(), refusal.explanation(), refusal.place());
        } else if (fault instanceof ErrorResponse error && error.getStatusCode().is4xxClientError()) {
            HttpStatus status = HttpStatus.valueOf(error.getStatusCode().value());
            error.getHeaders().forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
            write(
                    response,
                    status,
                    Words.kebab(status),
                    String.valueOf(error.getBody().getDetail()));
        } else {
            LOG.error("A request failed", fault);
            write(
                    response,
                    HttpStatus.INTERNAL_SERVER_ERROR,
                    "internal-error",
                    "Fireside failed. The log has the cause, under the id in the X-Request-Id header.");
        }
    }

    public static void write(HttpServletResponse response, HttpStatus status, String code, String detail)
            throws IOException {
        write(response, status, code, detail, Map.of());
    }

    private static void write(
            HttpServletResponse response, HttpStatus status, String code, String detail, Map<String, Object> place)
            throws IOException {
        Map<String, Object> problem = new LinkedHashMap<>();
        problem.put("title", status.getReasonPhrase());
        problem.put("status", status.value());
        problem.put("code", code);
        problem.put("detail", detail);
        place.forEach(problem::putIfAbsent);
        if (status == HttpStatus.SERVICE_UNAVAILABLE) {
            response.setHeader(HttpHeaders.RETRY_AFTER, RETRY_AFTER_S);
        }
        response.setStatus(status.value());
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.getOutputStream().write(Json.MAPPER.writeValueAsBytes(problem));
    }

    /** Whether the database is away or busy, so that the same work may succeed later. */
    public static boolean isDatabaseUnavailable(Throwable fault) {
        return causes(fault)
                .anyMatch(cause -> cause instanceof SQLTransientConnectionException
                        || (cause instanceof SQLException sql
                                && (String.valueOf(sql.getSQLState()).matches(PASSING_SQL_STATES)
                                        || "Connection is closed".equals(sql.getMessage()))));
    }

    private static @Nullable Refusal asRefusal(Throwable fault) {
        Refusal given = causes(fault)
                .filter(Refusal.class::isInstance)
                .map(Refusal.class::cast)
                .findFirst()
                .orElse(null);
        if (fault instanceof MethodArgumentTypeMismatchException mismatch) {
            String value = Words.quote(String.valueOf(mismatch.getValue()));
            return Objects.requireNonNullElse(
                            given, Refusal.malformed("wrong-type", value + " is not a valid value for this parameter."))
                    .field(mismatch.getName());
        }
        if (given != null) {
            return given;
        }
        if (isDatabaseUnavailable(fault)) {
            LOG.warn("The database is unavailable: {}", Words.oneLine(String.valueOf(fault.getMessage())));
            return new Refusal(
                    Refusal.Kind.OVERLOADED,
                    "database-unavailable",
                    "The database is unavailable or busy. Send the request again shortly.");
        }
        if (causes(fault)
                .anyMatch(cause ->
                        cause instanceof SQLException sql && FOREIGN_KEY_VIOLATION.equals(sql.getSQLState()))) {
            return Refusal.notFound("unknown-boiler", "The boiler was deleted meanwhile. Define it again.");
        }
        if (fault instanceof MissingServletRequestParameterException missing) {
            return Refusal.malformed("missing-parameter", "This parameter is required. Add it to the URL.")
                    .field(missing.getParameterName());
        }
        if (fault instanceof NoHandlerFoundException) {
            return Refusal.notFound("unknown-route", "There is no such route. The gateway lists them at /docs.");
        }
        return causes(fault).anyMatch(Problems::isBrokenRequest)
                ? Refusal.malformed(
                        "unreadable-request",
                        "The request's body or query is missing, cut short or garbled. Send it again.")
                : null;
    }

    private static boolean isBrokenRequest(Throwable cause) {
        return cause instanceof HttpMessageNotReadableException
                || cause instanceof MultipartException
                || cause instanceof InvalidParameterException
                || cause instanceof BadRequestException
                || cause instanceof ClientAbortException
                || cause instanceof SocketTimeoutException
                || cause instanceof EOFException;
    }

    private static Stream<Throwable> causes(Throwable fault) {
        return Stream.iterate(fault, Objects::nonNull, Throwable::getCause).limit(DEEPEST_CAUSE);
    }

    private static HttpStatus status(Refusal.Kind kind) {
        return switch (kind) {
            case MALFORMED -> HttpStatus.BAD_REQUEST;
            case UNUSABLE -> HttpStatus.UNPROCESSABLE_CONTENT;
            case TOO_LARGE -> HttpStatus.CONTENT_TOO_LARGE;
            case NOT_FOUND -> HttpStatus.NOT_FOUND;
            case CONFLICT -> HttpStatus.CONFLICT;
            case FORBIDDEN -> HttpStatus.FORBIDDEN;
            case OVERLOADED -> HttpStatus.SERVICE_UNAVAILABLE;
        };
    }
}
