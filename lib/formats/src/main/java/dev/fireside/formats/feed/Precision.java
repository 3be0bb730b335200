package dev.fireside.formats.feed;

import java.util.Locale;

/** The unit of a feed's timestamps. */
public enum Precision {
    NS(1_000_000_000),
    US(1_000_000),
    MS(1_000),
    S(1);

    private final long perSecond;

    Precision(long perSecond) {
        this.perSecond = perSecond;
    }

    long toMs(long timestamp) {
        return this == S ? Math.multiplyExact(timestamp, 1_000) : Math.floorDiv(timestamp, perSecond / 1_000);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
