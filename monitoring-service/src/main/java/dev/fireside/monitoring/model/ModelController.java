package dev.fireside.monitoring.model;

import dev.fireside.platform.access.Caller;
import dev.fireside.platform.access.Needs;
import dev.fireside.platform.access.Permission;
import dev.fireside.platform.boiler.DefinitionStore;
import dev.fireside.platform.openapi.ExampleBody;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/boilers/{boiler}/surfaces/{surface}")
@Tag(name = "Models")
class ModelController {
    record Models(List<ModelShelf.Model> models) {}

    record Pin(int version) {}

    private final ModelShelf shelf;
    private final DefinitionStore definitions;

    ModelController(ModelShelf shelf, DefinitionStore definitions) {
        this.shelf = shelf;
        this.definitions = definitions;
    }

    @GetMapping("/models")
    @Needs(Permission.READ)
    @Operation(summary = "A surface's models with their fit, newest first")
    Models list(@PathVariable String boiler, @PathVariable String surface) {
        return new Models(shelf.list(definitions.current(boiler), surface));
    }

    @PutMapping("/pinned-model")
    @Needs(Permission.CONFIGURE)
    @Operation(summary = "Serve one model, an earlier one for instance, whatever later calibrations find")
    @ExampleBody("{\"version\": 1}")
    Models pin(@PathVariable String boiler, @PathVariable String surface, @RequestBody Pin pin, Caller caller) {
        shelf.pin(definitions.current(boiler), surface, pin.version(), caller);
        return list(boiler, surface);
    }

    @DeleteMapping("/pinned-model")
    @Needs(Permission.CONFIGURE)
    @Operation(summary = "Go back to serving the newest accepted model")
    Models unpin(@PathVariable String boiler, @PathVariable String surface, Caller caller) {
        shelf.pin(definitions.current(boiler), surface, null, caller);
        return list(boiler, surface);
    }
}
