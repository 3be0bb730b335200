package dev.fireside.fuelefficiency.calculation;

import dev.fireside.engine.Refusal;
import dev.fireside.engine.efficiency.Efficiency;
import dev.fireside.engine.efficiency.EfficiencyTest;
import dev.fireside.engine.fuel.CalorificMethod;
import dev.fireside.engine.fuel.CalorificValue;
import dev.fireside.engine.fuel.Fuel;
import dev.fireside.platform.access.Needs;
import dev.fireside.platform.access.Permission;
import dev.fireside.platform.openapi.ExampleBody;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Fuel and efficiency")
class CalculationController {
    record CalorificQuestion(Fuel fuel, @Nullable CalorificMethod method) {}

    @PostMapping("/api/v1/calorific-values")
    @Needs(Permission.READ)
    @Operation(
            summary = "A fuel's calorific values and its analysis as received",
            description = "A measured value wins. Otherwise the method is the best for the kind of fuel.")
    @ExampleBody("""
            {"fuel": {"kind": "bagasse", "moisturePct": 50, "brixPct": 2, "ashPct": 4}}""")
    CalorificValue calorificValue(@RequestBody CalorificQuestion question) {
        try {
            return CalorificValue.of(question.fuel(), question.method());
        } catch (Refusal refusal) {
            throw refusal.field(refusal.code().equals(CalorificMethod.DOES_NOT_APPLY) ? "method" : "fuel");
        }
    }

    @PostMapping("/api/v1/efficiencies")
    @Needs(Permission.READ)
    @Operation(
            summary = "Efficiency by the loss method and the direct method",
            description = "Gives each method that the readings allow, with its uncertainty. Nothing is stored.")
    @ExampleBody("""
            {"fuels": [{"kind": "bagasse", "moisturePct": 50, "brixPct": 2, "ashPct": 4, "flowKgPerS": 13.64}],
             "air": {"temperatureC": 25, "relativeHumidityPct": 50},
             "flueGas": {"temperatureC": 190, "oxygenDryPct": 5}, "ash": {"carbonPct": 25},
             "steam": {"flowKgPerS": 27.78, "pressureMpa": 3.1, "temperatureC": 400},
             "feedwater": {"temperatureC": 105}}""")
    Efficiency efficiency(@RequestBody EfficiencyTest test) {
        return test.evaluate();
    }
}
