package dev.fireside.platform.boiler;

import dev.fireside.engine.boiler.Plant;
import dev.fireside.platform.history.HistoryStore;
import org.springframework.stereotype.Component;

/** Puts together what the engine needs of a stored boiler. */
@Component
public class Plants {
    private final DefinitionStore definitions;
    private final HistoryStore history;

    Plants(DefinitionStore definitions, HistoryStore history) {
        this.definitions = definitions;
        this.history = history;
    }

    /** The boiler under its current definition, or a refusal where there is no such boiler. */
    public StoredPlant load(String boilerId) {
        return load(definitions.current(boilerId));
    }

    public StoredPlant load(StoredDefinition definition) {
        return new StoredPlant(definition, Plant.of(definition.boiler(), history.of(definition.boilerId())), 0);
    }
}
