package dev.fireside.monitoring.boiler;

import dev.fireside.engine.boiler.Boiler;
import dev.fireside.engine.series.TimeRange;
import dev.fireside.engine.surface.Surfaces;
import dev.fireside.formats.definition.Definitions;
import dev.fireside.platform.access.Caller;
import dev.fireside.platform.access.Needs;
import dev.fireside.platform.access.Permission;
import dev.fireside.platform.boiler.DefinitionStore;
import dev.fireside.platform.boiler.StoredDefinition;
import dev.fireside.platform.history.HistoryStore;
import dev.fireside.platform.openapi.ExampleBody;
import dev.fireside.platform.web.Bodies;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

@RestController
@RequestMapping("/api/v1/boilers")
@Tag(name = "Boilers")
class BoilerController {
    record SurfaceSummary(String id, String kind) {}

    record Summary(
            String id,
            String name,
            ZoneId timeZone,
            boolean simulated,
            int version,
            List<SurfaceSummary> surfaces,
            @Nullable Instant historyFrom,
            @Nullable Instant historyTo) {}

    record Defined(String id, int version, Instant createdAt, String createdBy, List<String> warnings) {}

    record Fleet(List<Summary> boilers) {}

    record Versions(List<Boilers.Version> versions) {}

    private final Boilers boilers;
    private final DefinitionStore definitions;
    private final HistoryStore history;
    private final ApplicationEventPublisher events;

    BoilerController(
            Boilers boilers, DefinitionStore definitions, HistoryStore history, ApplicationEventPublisher events) {
        this.boilers = boilers;
        this.definitions = definitions;
        this.history = history;
        this.events = events;
    }

    @PutMapping("/{boiler}")
    @Needs(Permission.CONFIGURE)
    @Operation(summary = "Define a boiler, in JSON or YAML; every version is kept")
    @ExampleBody(resource = "examples/boiler.json", schema = Boiler.class)
    Defined define(@PathVariable String boiler, InputStream body, Caller caller) throws IOException {
        byte[] file = Bodies.read(body);
        Boilers.Saved saved = boilers.save(boiler, Definitions.parse(file), caller);
        if (saved.changed()) {
            events.publishEvent(new DefinitionChanged(boiler));
        }
        Boilers.Version made = saved.version();
        return new Defined(boiler, made.version(), made.createdAt(), made.createdBy(), Definitions.doubts(file));
    }

    @GetMapping
    @Needs(Permission.READ)
    @Operation(summary = "The boilers that the token reaches")
    Fleet list(Caller caller) {
        return new Fleet(definitions.boilerIds().stream()
                .filter(caller::reaches)
                .flatMap(id -> definitions.find(id).stream())
                .map(this::summary)
                .toList());
    }

    @GetMapping("/{boiler}")
    @Needs(Permission.READ)
    @Operation(summary = "The definition as it was written, ready to edit and PUT again")
    JsonNode definition(@PathVariable String boiler, @RequestParam(required = false) @Nullable Integer version) {
        return boilers.asWritten(
                boiler, version == null ? definitions.current(boiler).version() : version);
    }

    @GetMapping("/{boiler}/versions")
    @Needs(Permission.READ)
    @Operation(summary = "Who saved each version of the definition, and when")
    Versions versions(@PathVariable String boiler) {
        return new Versions(boilers.versions(boiler));
    }

    @DeleteMapping("/{boiler}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Needs(Permission.ADMINISTER)
    @Operation(summary = "Delete a boiler with all its history, models and results")
    void delete(@PathVariable String boiler, Caller caller) {
        boilers.delete(boiler, caller);
    }

    private Summary summary(StoredDefinition stored) {
        Boiler boiler = stored.boiler();
        Optional<TimeRange> span = history.of(stored.boilerId()).span();
        return new Summary(
                stored.boilerId(),
                boiler.name(),
                boiler.timeZone(),
                Boolean.TRUE.equals(boiler.simulated()),
                stored.version(),
                boiler.surfaces().entrySet().stream()
                        .map(surface -> new SurfaceSummary(
                                surface.getKey(),
                                Surfaces.kindOf(surface.getValue()).name()))
                        .toList(),
                span.map(TimeRange::from).orElse(null),
                span.map(TimeRange::to).orElse(null));
    }
}
