package dev.fireside.referencevalue.characteristic;

import dev.fireside.engine.Refusal;
import dev.fireside.engine.characteristic.Characteristic;
import dev.fireside.engine.characteristic.FitOptions;
import dev.fireside.engine.characteristic.Forecast;
import dev.fireside.engine.characteristic.ForecastOptions;
import dev.fireside.engine.characteristic.PlannedLoad;
import dev.fireside.platform.access.Needs;
import dev.fireside.platform.access.Permission;
import dev.fireside.platform.boiler.Plants;
import dev.fireside.platform.boiler.StoredPlant;
import dev.fireside.platform.openapi.ExampleBody;
import dev.fireside.platform.upload.ImportOptions;
import dev.fireside.referencevalue.request.Answer;
import dev.fireside.referencevalue.request.Posted;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/boilers/{boiler}/fuel-forecast")
@Tag(name = "Energy characteristic")
class ForecastController {
    /** The body's schema. Any query parameter may stand beside the list. */
    record LoadPlan(List<PlannedLoad> plan) {}

    private final Plants plants;
    private final BoilerCharacteristics characteristics;
    private final CharacteristicShelf shelf;

    ForecastController(Plants plants, BoilerCharacteristics characteristics, CharacteristicShelf shelf) {
        this.plants = plants;
        this.characteristics = characteristics;
        this.shelf = shelf;
    }

    @GetMapping
    @Needs(Permission.READ)
    @Operation(summary = "Fuel for the next fortnight, if the load goes on as in the last week")
    Answer<Forecast> usual(@PathVariable String boiler, @ParameterObject ForecastOptions options) {
        return forecast(plants.load(boiler), new Posted<>(List.of(), options, List.of()));
    }

    @PostMapping
    @ImportOptions
    @Needs(Permission.READ)
    @Operation(
            summary = "Fuel by day for a load plan, with a band and the days of stock left",
            description = "The plan comes as JSON or as a table of time and load. Each load holds until the next.")
    @ExampleBody(value = """
                    {"stockT": 5000, "loadUnit": "MW",
                     "plan": [{"time": "2026-03-02T00:00:00Z", "load": 90}, {"time": "2026-03-07T00:00:00Z", "load": 70}]}
                    """, schema = LoadPlan.class)
    Answer<Forecast> planned(
            @PathVariable String boiler, @ParameterObject ForecastOptions options, HttpServletRequest request) {
        StoredPlant plant = plants.load(boiler);
        var posted = Posted.read(
                request, "plan", PlannedLoad.class, options, plant.boiler().timeZone());
        if (posted.items().isEmpty()) {
            throw Refusal.unusable("missing-field", "Give the times and loads of the plan.")
                    .field("plan");
        }
        return forecast(plant, posted);
    }

    private Answer<Forecast> forecast(StoredPlant plant, Posted<PlannedLoad, ForecastOptions> posted) {
        ForecastOptions options = posted.options();
        String name = options.characteristic();
        Characteristic curve = name != null
                ? shelf.get(plant.id(), name)
                : characteristics.best(plant, FitOptions.over(null, null, options.kindOfLoad()));
        return Answer.of(
                plant, characteristics.of(plant).forecast(curve.noting(posted.notes()), posted.items(), options));
    }
}
