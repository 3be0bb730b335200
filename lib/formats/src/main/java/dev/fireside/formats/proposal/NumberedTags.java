package dev.fireside.formats.proposal;

import dev.fireside.engine.boiler.Unit;
import dev.fireside.formats.history.ImportReport.TagSummary;
import dev.fireside.formats.table.UnitText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Finds air preheaters among tags that are only codes. Plants number one machine's instruments together, and of such a
 * family four temperatures must fit a preheater's heat balance. A family that fits in two ways is left alone.
 */
final class NumberedTags {
    private static final int LARGEST_FAMILY = 24;
    private static final int MOST_HEATERS = 4;

    /** From the hottest to the coldest, with the usual range of each in °C. */
    private static final List<String> PLACES = List.of("gas inlet", "air outlet", "gas outlet", "air inlet");

    private static final double[] LEAST_C = {250, 180, 100, 0};
    private static final double[] MOST_C = {450, 400, 200, 115};

    /** A flow or a pressure rises further above its median with load than a temperature does. */
    private static final double LARGEST_RISE_K = 80;

    private NumberedTags() {}

    /** The words that each such tag would be described by. */
    static Map<TagSummary, Wording> describe(Map<TagSummary, Wording> wordings) {
        Map<String, List<TagSummary>> families = new TreeMap<>();
        wordings.forEach((tag, wording) -> {
            String stem = tag.tag().replaceFirst("\\d{1,2}(?i:\\.pv)?$", "");
            if (!stem.equals(tag.tag())
                    && tag.values() > 0
                    && wording.terms().stream().allMatch(term -> term == Term.TEMPERATURE)) {
                families.computeIfAbsent(stem, absent -> new ArrayList<>()).add(tag);
            }
        });
        Map<TagSummary, Wording> described = new LinkedHashMap<>();
        int heaters = 0;
        for (List<TagSummary> family : families.values()) {
            family.sort(Comparator.comparingDouble(TagSummary::median).reversed());
            List<List<TagSummary>> fits = new ArrayList<>();
            if (family.size() <= LARGEST_FAMILY) {
                extend(List.of(), family, Unit.CELSIUS, fits);
                extend(List.of(), family, Unit.FAHRENHEIT, fits);
            }
            if (fits.stream().distinct().count() == 1 && heaters < MOST_HEATERS) {
                describe(fits.get(0), family, "aph " + (char) ('a' + heaters++) + " ", described);
            }
        }
        return described;
    }

    private static void describe(
            List<TagSummary> temperatures, List<TagSummary> family, String heater, Map<TagSummary, Wording> described) {
        for (int i = 0; i < PLACES.size(); i++) {
            described.put(temperatures.get(i), Wording.of(heater + PLACES.get(i) + " temperature"));
        }
        // Only the gas is under suction, and more so where it leaves.
        List<TagSummary> draughts =
                family.stream().filter(tag -> tag.high() < 0).toList();
        if (draughts.size() == 2) {
            described.put(draughts.get(0), Wording.of(heater + "gas inlet pressure"));
            described.put(draughts.get(1), Wording.of(heater + "gas outlet pressure"));
        }
    }

    private static void extend(
            List<TagSummary> chosen, List<TagSummary> colder, Unit unit, List<List<TagSummary>> fits) {
        int place = chosen.size();
        if (place == PLACES.size()) {
            if (balances(chosen)) {
                fits.add(chosen);
            }
            return;
        }
        for (int i = 0; i < colder.size(); i++) {
            TagSummary tag = colder.get(i);
            double medianC = unit.toEngine(tag.median());
            if (medianC >= LEAST_C[place]
                    && medianC <= MOST_C[place]
                    && unit.toEngine(tag.high()) - medianC <= LARGEST_RISE_K
                    && (tag.unit() == null || !UnitText.contradict(tag.unit(), unit))) {
                List<TagSummary> longer = new ArrayList<>(chosen);
                longer.add(tag);
                extend(longer, colder.subList(i + 1, colder.size()), unit, fits);
            }
        }
    }

    /** The air takes most of the available rise, and the gas, having the larger heat capacity, cools by less. */
    private static boolean balances(List<TagSummary> four) {
        double gasIn = four.get(0).median();
        double airIn = four.get(3).median();
        double airRise = four.get(1).median() - airIn;
        double effectiveness = airRise / (gasIn - airIn);
        double capacityRatio = (gasIn - four.get(2).median()) / airRise;
        return effectiveness >= 0.6 && effectiveness <= 0.97 && capacityRatio >= 0.6 && capacityRatio <= 1;
    }
}
