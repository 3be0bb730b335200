package dev.fireside.engine.surface;

import dev.fireside.engine.quality.Status;
import dev.fireside.engine.series.Grid;
import java.util.List;
import java.util.Map;

/**
 * A surface's state at each row of a grid. A number that the data cannot support is NaN, and the row's status says why.
 *
 * @param cleanliness heat-transfer coefficient over the clean one: 1 / (1 + relative fouling resistance)
 * @param lossKw {@code cleanDutyKw} less {@code dutyKw}
 * @param loadShare the boiler's load over its rating
 * @param details the columns that only this kind of surface has, in order, by their names in the API
 * @param method the name of the method that made the result
 * @param assumptions a sentence for each thing that was assumed and not measured
 * @param warnings a sentence for each thing in these rows that needs attention
 */
public record Condition(
        Grid grid,
        double[] cleanliness,
        double[] dutyKw,
        double[] cleanDutyKw,
        double[] lossKw,
        double[] loadShare,
        Status[] status,
        Map<String, double[]> details,
        String method,
        List<String> assumptions,
        List<String> warnings) {}
