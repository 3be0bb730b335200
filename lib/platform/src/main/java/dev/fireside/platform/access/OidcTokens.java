package dev.fireside.platform.access;

import dev.fireside.engine.Refusal;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;
import org.springframework.security.oauth2.jwt.BadJwtException;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtAudienceValidator;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtDecoderInitializationException;
import org.springframework.security.oauth2.jwt.JwtException;
import org.springframework.security.oauth2.jwt.JwtIssuerValidator;
import org.springframework.security.oauth2.jwt.JwtValidators;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.security.oauth2.jwt.SupplierJwtDecoder;

/** JWTs from a plant's OpenID Connect issuer. The issuer is first contacted when a JWT arrives. */
final class OidcTokens {
    static final String ISSUER = "FIRESIDE_OIDC_ISSUER";

    private final JwtDecoder decoder;
    private final String rolesClaim;
    private final String boilersClaim;

    OidcTokens(Environment settings) {
        String issuer = settings.getRequiredProperty(ISSUER);
        String audience = settings.getProperty("FIRESIDE_OIDC_AUDIENCE", "fireside");
        rolesClaim = settings.getProperty("FIRESIDE_OIDC_ROLES_CLAIM", "fireside_roles");
        boilersClaim = settings.getProperty("FIRESIDE_OIDC_BOILERS_CLAIM", "fireside_boilers");
        decoder = new SupplierJwtDecoder(() -> {
            NimbusJwtDecoder keys = NimbusJwtDecoder.withIssuerLocation(issuer).build();
            keys.setJwtValidator(JwtValidators.createDefaultWithValidators(
                    new JwtIssuerValidator(issuer), new JwtAudienceValidator(audience)));
            return keys;
        });
    }

    Optional<Caller> identify(String token) {
        Jwt jwt;
        try {
            jwt = decoder.decode(token);
        } catch (BadJwtException invalid) {
            return Optional.empty();
        } catch (JwtException | JwtDecoderInitializationException unreachable) {
            throw new Refusal(
                    Refusal.Kind.OVERLOADED, "issuer-unavailable", "The OIDC issuer's keys cannot be read. Try again.");
        }
        if (jwt.getExpiresAt() == null) {
            return Optional.empty();
        }
        List<String> roles = Objects.requireNonNullElse(claim(jwt, rolesClaim), List.of());
        AccessRole role = Arrays.stream(AccessRole.values())
                .filter(known -> roles.contains(known.toString()))
                .max(Comparator.naturalOrder())
                .orElseThrow(() -> new Refusal(
                        Refusal.Kind.FORBIDDEN,
                        "no-role",
                        "The token's claim '" + rolesClaim + "' names no Fireside role. Ask for one to be granted."));
        String name = Objects.requireNonNullElse(jwt.getClaimAsString("preferred_username"), "" + jwt.getSubject());
        return Optional.of(new Caller(name, role, claim(jwt, boilersClaim)));
    }

    /** A claim that is a text or a list of them; a dot in its name may step into a nested object. */
    private static @Nullable List<String> claim(Jwt jwt, String name) {
        Object value = jwt.getClaims().get(name);
        if (value == null) {
            value = jwt.getClaims();
            for (String step : name.split("\\.")) {
                value = value instanceof Map<?, ?> object ? object.get(step) : null;
            }
        }
        if (value instanceof Collection<?> items) {
            return items.stream().map(String::valueOf).toList();
        }
        return value == null ? null : List.of(value.toString().split("[ ,]+"));
    }
}
