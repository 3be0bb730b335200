package dev.fireside.formats.samples;

import org.jspecify.annotations.Nullable;

/** A tag's name as it is shown, with the unit and the description that a file gave it. */
public record TagLabel(
        String tag, @Nullable String unit, @Nullable String description) {}
