package dev.fireside.engine.sootblowing;

import dev.fireside.engine.Refusal;
import dev.fireside.engine.Require;
import dev.fireside.engine.series.Tags;
import org.jspecify.annotations.Nullable;

/**
 * A set of blowers that run as one; {@code tag} is non-zero while they do.
 *
 * @param steamCostKjPerKg the fuel heat that a kilogram of blowing steam costs
 * @param steam the steam's state, from which that cost is worked out instead
 * @param wearCostKj the wear of tubes and blowers in one blow, as fuel heat of the same worth
 * @param blowers how many there are; they run in pairs, one pair after another
 * @param maxPauseS the longest that the tag rests at zero between two blowers of one blow
 * @param inService false while the sequence must not be advised
 */
public record Sequence(
        String id,
        @Nullable String tag,
        @Nullable Double minDurationS,
        @Nullable Double maxDurationS,
        @Nullable Double steamFlowKgPerS,
        @Nullable Double warmUpSteamKg,
        @Nullable Double steamCostKjPerKg,
        @Nullable BlowingSteam steam,
        @Nullable Double wearCostKj,
        @Nullable Integer blowers,
        @Nullable Double maxPauseS,
        @Nullable Boolean inService) {
    /** The longest duration that a limit may name, in seconds. */
    public static final double LONGEST_DURATION_S = 6 * 3600;

    private static final double USUAL_PAUSE_S = 300;

    public Sequence {
        Require.id("id", id);
        Require.text("tag", tag, Tags.LONGEST);
        Require.between("minDurationS", minDurationS, 1, LONGEST_DURATION_S);
        Require.between("maxDurationS", maxDurationS, 1, LONGEST_DURATION_S);
        Blowing.requireOrdered("minDurationS", minDurationS, "maxDurationS", maxDurationS);
        Require.between("steamFlowKgPerS", steamFlowKgPerS, 0, 100);
        Require.between("warmUpSteamKg", warmUpSteamKg, 0, 100_000);
        Require.between("steamCostKjPerKg", steamCostKjPerKg, 0, 20_000);
        Require.between("wearCostKj", wearCostKj, 0, 1e10);
        Require.between("blowers", blowers, 1, 1000);
        Require.between("maxPauseS", maxPauseS, 0, 3600);
        if (steam != null && steamCostKjPerKg != null) {
            throw Refusal.unusable("conflicting-fields", "Give either steamCostKjPerKg or steam, not both.")
                    .field("steam");
        }
    }

    /** A sequence known by its durations and its steam alone. */
    public Sequence(
            String id,
            @Nullable String tag,
            @Nullable Double minDurationS,
            @Nullable Double maxDurationS,
            @Nullable Double steamFlowKgPerS,
            @Nullable Double warmUpSteamKg,
            @Nullable Double steamCostKjPerKg) {
        this(
                id,
                tag,
                minDurationS,
                maxDurationS,
                steamFlowKgPerS,
                warmUpSteamKg,
                steamCostKjPerKg,
                null,
                null,
                null,
                null,
                null);
    }

    public boolean usable() {
        return !Boolean.FALSE.equals(inService);
    }

    public long pauseMs() {
        return Math.round(1000 * (maxPauseS == null ? USUAL_PAUSE_S : maxPauseS));
    }

    /** How long a tag that says "running" is believed without a further sample. */
    public long believedForMs() {
        return Math.round(1000 * (maxDurationS == null ? LONGEST_DURATION_S / 2 : Math.max(1800, 2 * maxDurationS)));
    }
}
