package dev.fireside.platform.fuel;

/** What a write did. Sending the same again leaves everything unchanged. */
public record Stored(int added, int replaced, int unchanged) {}
