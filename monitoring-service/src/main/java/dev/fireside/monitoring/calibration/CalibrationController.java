package dev.fireside.monitoring.calibration;

import dev.fireside.engine.Refusal;
import dev.fireside.engine.series.TimeRange;
import dev.fireside.monitoring.calibration.CalibrationRun.Cause;
import dev.fireside.monitoring.calibration.CalibrationRun.State;
import dev.fireside.platform.access.Needs;
import dev.fireside.platform.access.Permission;
import dev.fireside.platform.boiler.Plants;
import dev.fireside.platform.boiler.StoredPlant;
import dev.fireside.platform.openapi.ExampleBody;
import dev.fireside.platform.web.Ranges;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/boilers/{boiler}/calibrations")
@Tag(name = "Models")
class CalibrationController {
    private static final int MOST_LISTED = 50;

    /**
     * Without {@code surfaces}, all are calibrated.
     *
     * @param afresh true to forget the model in service, as after an instrument has been replaced
     */
    record Order(
            @Nullable Instant from,
            @Nullable Instant to,
            List<String> surfaces,
            @Nullable Boolean afresh) {}

    record Runs(List<CalibrationRun> calibrations) {}

    private final Plants plants;
    private final CalibrationQueue queue;
    private final CalibrationRuns runs;

    CalibrationController(Plants plants, CalibrationQueue queue, CalibrationRuns runs) {
        this.plants = plants;
        this.queue = queue;
        this.runs = runs;
    }

    @PostMapping
    @ResponseStatus(HttpStatus.ACCEPTED)
    @Needs(Permission.CONFIGURE)
    @Operation(summary = "Learn the surfaces' models from history, in the background")
    @ExampleBody("{}")
    CalibrationRun start(@PathVariable String boiler, @RequestBody(required = false) @Nullable Order body) {
        Order order = Objects.requireNonNullElse(body, new Order(null, null, List.of(), null));
        StoredPlant plant = plants.load(boiler);
        order.surfaces().forEach(plant.boiler()::surface);
        List<String> surfaces = plant.boiler().surfaces().keySet().stream()
                .filter(id -> order.surfaces().isEmpty() || order.surfaces().contains(id))
                .toList();
        if (surfaces.isEmpty()) {
            throw Refusal.unusable("no-surfaces", "The boiler has no surface to calibrate. Add one to its definition.");
        }
        TimeRange span = Ranges.requireSpan(plant.plant().history());
        TimeRange range = new TimeRange(
                        Objects.requireNonNullElse(order.from(), TimeRange.ALL.from()),
                        Objects.requireNonNullElse(order.to(), TimeRange.ALL.to()))
                .within(span);
        if (range.length().isZero()) {
            throw Refusal.unusable(
                    "no-history",
                    "The history runs from " + span.from() + " to " + span.to() + ". Give a range that meets it.");
        }
        return queue.queue(
                plant, surfaces, range, Boolean.TRUE.equals(order.afresh()) ? Cause.FRESH_START : Cause.REQUEST);
    }

    @GetMapping
    @Needs(Permission.READ)
    @Operation(summary = "The latest calibrations, newest first, automatic ones included")
    Runs list(@PathVariable String boiler) {
        return new Runs(runs.newestFirst(plants.load(boiler).id(), MOST_LISTED));
    }

    @GetMapping("/{id}")
    @Needs(Permission.READ)
    @Operation(summary = "A calibration's progress, then its fit")
    CalibrationRun get(@PathVariable String boiler, @PathVariable UUID id) {
        return runs.get(boiler, id);
    }

    @DeleteMapping("/{id}")
    @Needs(Permission.CONFIGURE)
    @Operation(summary = "Cancel a calibration that has not ended; it is then FAILED and stores no model")
    CalibrationRun cancel(@PathVariable String boiler, @PathVariable UUID id) {
        runs.finish(runs.get(boiler, id), State.FAILED, "Cancelled.", List.of());
        return runs.get(boiler, id);
    }
}
