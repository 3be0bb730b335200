package dev.fireside.platform.database;

import dev.fireside.engine.Refusal;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.postgresql.ds.PGSimpleDataSource;

/** Where PostgreSQL is and how to sign in to it. */
public record DatabaseAddress(
        String jdbcUrl, @Nullable String user, @Nullable String password) {
    public static final String URL = "FIRESIDE_DATABASE_URL";
    public static final String USER = "FIRESIDE_DATABASE_USER";
    public static final String PASSWORD = "FIRESIDE_DATABASE_PASSWORD";

    /** From a JDBC URL or a {@code postgresql://user:password@host/name} one; user and password may be set apart. */
    public static DatabaseAddress from(Function<String, @Nullable String> settings) {
        String url = settings.apply(URL);
        if (url == null || !url.matches("(jdbc:postgresql|postgres(ql)?)://.+")) {
            throw unreadable();
        }
        String user = settings.apply(USER);
        String password = settings.apply(PASSWORD);
        if (url.startsWith("jdbc:")) {
            return new DatabaseAddress(url, user, password);
        }
        URI uri;
        try {
            uri = new URI(url);
        } catch (URISyntaxException mistyped) {
            throw unreadable();
        }
        String authority = uri.getRawAuthority();
        if (authority == null) {
            throw unreadable();
        }
        int at = authority.lastIndexOf('@');
        if (at >= 0) {
            String[] credentials = authority.substring(0, at).split(":", 2);
            user = decode(credentials[0]);
            password = credentials.length > 1 ? decode(credentials[1]) : password;
        }
        String query = uri.getRawQuery() == null ? "" : "?" + uri.getRawQuery();
        return new DatabaseAddress(
                "jdbc:postgresql://" + authority.substring(at + 1) + uri.getRawPath() + query, user, password);
    }

    /** A source that opens a new connection each time. */
    public PGSimpleDataSource dataSource() {
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setTcpKeepAlive(true);
        source.setURL(jdbcUrl);
        if (user != null) {
            source.setUser(user);
        }
        if (password != null) {
            source.setPassword(password);
        }
        return source;
    }

    /** Leaves out all that could hold a password. */
    @Override
    public String toString() {
        return jdbcUrl.replaceFirst("\\?.*", "");
    }

    private static String decode(String part) {
        return URLDecoder.decode(part.replace("+", "%2B"), StandardCharsets.UTF_8);
    }

    private static Refusal unreadable() {
        return Refusal.malformed(
                "bad-database-url", "Set " + URL + " to a URL like postgresql://user:password@host:5432/fireside.");
    }
}
