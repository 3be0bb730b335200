package dev.fireside.engine.sootblowing;

/** One run of a blower sequence. While it is not {@code finished}, {@code endMs} is the last time it was seen running. */
public record Blow(String sequence, long startMs, long endMs, boolean finished) {
    public double durationS() {
        return (endMs - startMs) / 1000.0;
    }
}
