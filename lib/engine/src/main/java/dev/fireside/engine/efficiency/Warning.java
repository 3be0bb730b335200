package dev.fireside.engine.efficiency;

/** Something that a result's reader should know: a stable code and a sentence. */
public record Warning(String code, String message) {}
