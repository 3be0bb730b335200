package dev.fireside.formats.history;

import dev.fireside.engine.Words;
import dev.fireside.formats.history.ImportReport.TagSummary;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Tells where a definition and an upload do not meet, since a misspelt tag would otherwise pass for a dead sensor. */
final class MissingTags {
    private static final int MOST_TOLD = 10;

    private MissingTags() {}

    static Optional<String> warning(KnownTags known, List<TagSummary> uploaded) {
        List<String> arriving = uploaded.stream().map(TagSummary::tag).toList();
        List<String> undefined =
                arriving.stream().filter(tag -> !known.has(tag)).toList();
        if (!known.names().isEmpty() && undefined.size() == arriving.size()) {
            return Optional.of(
                    "The boiler's definition names none of these tags, so no result will use them until it does.");
        }
        List<String> missing = known.withoutHistory(arriving);
        if (missing.isEmpty()) {
            return Optional.empty();
        }
        String told = missing.stream()
                .limit(MOST_TOLD)
                .map(tag -> Words.quote(tag)
                        + Words.lookalike(tag, undefined)
                                .map(similar -> " (the file has " + Words.quote(similar) + ")")
                                .orElse(""))
                .collect(Collectors.joining(", "));
        String more = missing.size() > MOST_TOLD ? " and " + (missing.size() - MOST_TOLD) + " more" : "";
        return Optional.of("The definition names tags that have no history: " + told + more
                + ". Import them too, or correct the definition.");
    }
}
