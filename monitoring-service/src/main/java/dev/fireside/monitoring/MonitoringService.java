package dev.fireside.monitoring;

import dev.fireside.platform.FiresideService;
import dev.fireside.platform.Platform;
import org.springframework.boot.builder.SpringApplicationBuilder;

/** Boilers, history, calibration and surface condition; also tokens and the audit trail. */
@FiresideService
public class MonitoringService {
    public static SpringApplicationBuilder application() {
        return Platform.service(MonitoringService.class, "monitoring-service", 8081);
    }

    public static void main(String[] arguments) {
        application().run(arguments);
    }
}
