package dev.fireside.platform.status;

import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** A service is ready when it can reach the database; if it cannot, this gives the same 503 as any route. */
@RestController
class HealthController {
    private final JdbcClient database;

    HealthController(JdbcClient database) {
        this.database = database;
    }

    @GetMapping("/actuator/health")
    Map<String, String> health() {
        return Map.of("status", database.sql("select 'UP'").query(String.class).single());
    }
}
