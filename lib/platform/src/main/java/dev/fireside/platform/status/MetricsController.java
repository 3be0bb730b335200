package dev.fireside.platform.status;

import dev.fireside.platform.access.Needs;
import dev.fireside.platform.access.Permission;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Metrics")
class MetricsController {
    private final PrometheusMeterRegistry meters;
    private final ObjectProvider<BeforeScrape> gauges;

    MetricsController(PrometheusMeterRegistry meters, ObjectProvider<BeforeScrape> gauges) {
        this.meters = meters;
        this.gauges = gauges;
    }

    @GetMapping(path = "/api/v1/metrics/${spring.application.name}", produces = "text/plain")
    @Needs(value = Permission.READ, allBoilers = true)
    @Operation(summary = "The service's metrics, for Prometheus")
    String metrics() {
        gauges.forEach(BeforeScrape::refresh);
        return meters.scrape();
    }
}
