package dev.fireside.optimization.advice;

import dev.fireside.engine.Require;
import dev.fireside.engine.series.TimeRange;
import dev.fireside.platform.access.Caller;
import dev.fireside.platform.access.Needs;
import dev.fireside.platform.access.Permission;
import dev.fireside.platform.boiler.DefinitionStore;
import dev.fireside.platform.openapi.ExampleBody;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/boilers/{boiler}")
@Tag(name = "Advice")
class AdviceController {
    private final Advisory advisory;
    private final AdviceLog log;
    private final DefinitionStore definitions;

    AdviceController(Advisory advisory, AdviceLog log, DefinitionStore definitions) {
        this.advisory = advisory;
        this.log = log;
        this.definitions = definitions;
    }

    @GetMapping("/advice")
    @Needs(Permission.READ)
    @Operation(
            summary = "When and how long to blow each surface, and why",
            description = "Without `at`, the advice is for now, is logged, and has an `id` to accept or decline.")
    Advisory.BoilerAdvice advice(@PathVariable String boiler, @RequestParam(required = false) @Nullable Instant at) {
        return at == null ? advisory.present(boiler) : advisory.at(boiler, at);
    }

    @GetMapping("/advice-log")
    @Needs(Permission.READ)
    @Operation(summary = "The advice that was given, with operators' decisions, newest first")
    AdviceLog.Page log(
            @PathVariable String boiler,
            @RequestParam(required = false) @Nullable Instant from,
            @RequestParam(required = false) @Nullable Instant to,
            @RequestParam(required = false) @Nullable String surface,
            @RequestParam(required = false) @Nullable Verdict verdict) {
        definitions.current(boiler);
        if (surface != null) {
            Require.id("surface", surface);
        }
        TimeRange range = new TimeRange(
                Objects.requireNonNullElse(from, TimeRange.ALL.from()),
                Objects.requireNonNullElse(to, TimeRange.ALL.to()));
        return log.search(boiler, range, surface, verdict);
    }

    @PutMapping("/advice-log/{id}/decision")
    @Needs(Permission.OPERATE)
    @Operation(summary = "Accept or decline advice to blow, with a note")
    @ExampleBody("{\"verdict\": \"DECLINED\", \"note\": \"Mill change in progress\"}")
    LogEntry decide(
            @PathVariable String boiler,
            @PathVariable String id,
            @RequestBody AdviceLog.Decision decision,
            Caller caller) {
        definitions.current(boiler);
        return log.decide(boiler, id, decision, caller);
    }
}
