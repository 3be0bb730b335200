package dev.fireside.monitoring.condition;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import dev.fireside.engine.quality.Status;
import dev.fireside.platform.web.SeriesTable;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A surface's condition and the versions that it was worked out from.
 *
 * @param statusMeanings a phrase for each status that occurs
 */
record ConditionTable(
        String surface,
        String kind,
        int definitionVersion,
        @Nullable Integer modelVersion,
        String method,
        List<String> assumptions,
        List<String> warnings,
        Map<Status, String> statusMeanings,
        Instant[] time,
        Status[] status,
        double[] cleanliness,
        double[] dutyKw,
        double[] cleanDutyKw,
        double[] lossKw,
        double[] loadPct,
        @JsonAnyGetter Map<String, double[]> details)
        implements SeriesTable {}
