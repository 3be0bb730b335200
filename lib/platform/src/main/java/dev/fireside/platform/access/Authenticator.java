package dev.fireside.platform.access;

import dev.fireside.engine.Refusal;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Finds the caller behind a token. Nothing is cached, so a revoked token stops working at once, in every copy. */
@Component
public class Authenticator {
    public static final String ADMIN_TOKEN = "FIRESIDE_ADMIN_TOKEN";
    private static final Caller FIRST_ADMIN = new Caller("admin", AccessRole.ADMIN, null);

    private final JdbcClient database;
    private final Clock clock;
    private final @Nullable String adminSha256;
    private final @Nullable OidcTokens oidc;

    Authenticator(JdbcClient database, Clock clock, Environment settings) {
        this.database = database;
        this.clock = clock;
        String admin = settings.getProperty(ADMIN_TOKEN, "");
        adminSha256 = admin.isBlank() ? null : Secrets.sha256(requireUsable(admin));
        oidc = settings.getProperty(OidcTokens.ISSUER, "").isBlank() ? null : new OidcTokens(settings);
    }

    /** Refuses a first token that could not be sent in a header. */
    public static String requireUsable(String adminToken) {
        if (!adminToken.strip().matches("[\\x21-\\x7e]+")) {
            throw Refusal.unusable("bad-admin-token", ADMIN_TOKEN + " must be printable ASCII without spaces.");
        }
        return adminToken.strip();
    }

    Optional<Caller> identify(String token) {
        String sha256 = Secrets.sha256(token);
        if (sha256.equals(adminSha256)) {
            return Optional.of(FIRST_ADMIN);
        }
        if (oidc != null && token.chars().filter(c -> c == '.').count() == 2) {
            return oidc.identify(token);
        }
        return database.sql("""
                        select name, role, boiler_ids from access_token
                        where secret_sha256 = ? and revoked_at is null and (expires_at is null or expires_at > ?)""")
                .params(sha256, clock.instant().atOffset(ZoneOffset.UTC))
                .query((row, number) -> {
                    String boilers = row.getString("boiler_ids");
                    return new Caller(
                            row.getString("name"),
                            AccessRole.valueOf(row.getString("role")),
                            boilers == null ? null : List.of(boilers.split(",")));
                })
                .optional();
    }
}
