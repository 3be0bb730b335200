package dev.fireside.monitoring.token;

import dev.fireside.platform.access.AccessRole;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "access_token")
class TokenRow {
    @Id
    private UUID id;

    private String name;

    @Enumerated(EnumType.STRING)
    private AccessRole role;

    private @Nullable String boilerIds;

    @Column(name = "secret_sha256")
    private String secretSha256;

    private Instant createdAt;
    private @Nullable Instant expiresAt;
    private @Nullable Instant revokedAt;

    protected TokenRow() {}

    TokenRow(TokenController.Order order, String secretSha256, Instant now) {
        id = UUID.randomUUID();
        name = order.name();
        role = order.role();
        List<String> boilers = order.boilers();
        boilerIds = boilers == null ? null : String.join(",", boilers);
        this.secretSha256 = secretSha256;
        createdAt = now;
        expiresAt = order.expiresAt();
    }

    /** False where it was revoked already. */
    boolean revoke(Instant now) {
        if (revokedAt != null) {
            return false;
        }
        revokedAt = now;
        return true;
    }

    TokenController.Token described(@Nullable String secret) {
        List<String> boilers = boilerIds == null ? null : List.of(boilerIds.split(","));
        return new TokenController.Token(id, name, role, boilers, createdAt, expiresAt, revokedAt, secret);
    }
}
