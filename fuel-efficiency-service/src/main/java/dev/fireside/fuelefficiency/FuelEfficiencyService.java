package dev.fireside.fuelefficiency;

import dev.fireside.platform.FiresideService;
import dev.fireside.platform.Platform;
import org.springframework.boot.builder.SpringApplicationBuilder;

/** Fuel samples, calorific values and efficiency tests. */
@FiresideService
public class FuelEfficiencyService {
    public static SpringApplicationBuilder application() {
        return Platform.service(FuelEfficiencyService.class, "fuel-efficiency-service", 8083);
    }

    public static void main(String[] arguments) {
        application().run(arguments);
    }
}
