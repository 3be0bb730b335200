package dev.fireside.referencevalue;

import dev.fireside.platform.FiresideService;
import dev.fireside.platform.Platform;
import org.springframework.boot.builder.SpringApplicationBuilder;

/** Reference values, deviations, energy characteristics and fuel forecasts. */
@FiresideService
public class ReferenceValueService {
    public static SpringApplicationBuilder application() {
        return Platform.service(ReferenceValueService.class, "reference-value-service", 8084);
    }

    public static void main(String[] arguments) {
        application().run(arguments);
    }
}
