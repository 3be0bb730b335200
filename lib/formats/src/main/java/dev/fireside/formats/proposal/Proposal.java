package dev.fireside.formats.proposal;

import dev.fireside.engine.boiler.Unit;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A first draft of a boiler's definition, for its engineer to confirm.
 *
 * @param definition valid as it stands; it lacks the matches whose unit is open
 * @param questions what to check or add before it is used
 */
public record Proposal(Map<String, Object> definition, List<Match> matches, List<String> questions) {
    /**
     * A tag taken for a signal.
     *
     * @param surface null for a signal of the boiler
     * @param tagGuessed true where only its number and values, and no word, suggest the role
     * @param unit null where the file and the values leave it open
     * @param unitGuessed true unless the file states exactly this unit
     * @param possibleUnits those that the file and the tag's values allow
     * @param otherTags tags that fit the role too
     */
    public record Match(
            @Nullable String surface,
            String role,
            String tag,
            boolean tagGuessed,
            @Nullable Unit unit,
            boolean unitGuessed,
            List<Unit> possibleUnits,
            List<String> otherTags) {}
}
