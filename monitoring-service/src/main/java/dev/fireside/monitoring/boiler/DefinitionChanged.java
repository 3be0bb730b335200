package dev.fireside.monitoring.boiler;

/** Published once a new version of a definition is committed. */
public record DefinitionChanged(String boilerId) {}
