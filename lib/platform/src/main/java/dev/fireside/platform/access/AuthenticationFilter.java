package dev.fireside.platform.access;

import dev.fireside.platform.web.Problems;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Lets no request through without a valid token, other than to the two open paths. */
@Component
@Order(2)
class AuthenticationFilter extends OncePerRequestFilter {
    static final String CALLER = Caller.class.getName();
    private static final Set<String> OPEN = Set.of("/actuator/health", "/v3/api-docs");
    /** InfluxDB's clients say "Token". */
    private static final Pattern CREDENTIALS = Pattern.compile("(?i)(?:Bearer|Token) +(\\S+) *");

    private final Authenticator authenticator;

    AuthenticationFilter(Authenticator authenticator) {
        this.authenticator = authenticator;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return OPEN.contains(request.getRequestURI());
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Matcher given = CREDENTIALS.matcher(String.valueOf(request.getHeader(HttpHeaders.AUTHORIZATION)));
        boolean sent = given.matches();
        Optional<Caller> caller = sent ? authenticator.identify(given.group(1)) : Optional.empty();
        if (caller.isPresent()) {
            request.setAttribute(CALLER, caller.get());
            chain.doFilter(request, response);
            return;
        }
        response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        Problems.write(
                response,
                HttpStatus.UNAUTHORIZED,
                sent ? "invalid-token" : "missing-token",
                sent
                        ? "The token is unknown, revoked or expired. Ask an administrator for a new one."
                        : "Send the header 'Authorization: Bearer TOKEN'.");
    }
}
