package dev.fireside.formats.proposal;

import dev.fireside.engine.Words;
import dev.fireside.engine.airpreheater.AirPreheaterSignal;
import dev.fireside.engine.boiler.BoilerSignal;
import dev.fireside.engine.boiler.Quantity;
import dev.fireside.engine.boiler.Role;
import dev.fireside.engine.boiler.Unit;
import dev.fireside.engine.furnace.FurnaceSignal;
import dev.fireside.engine.series.Tags;
import dev.fireside.formats.history.ImportReport.TagSummary;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Proposes a boiler's definition from its tags' names, descriptions, units and values. */
public final class Proposals {
    private static final String FURNACE = "furnace";
    private static final int MOST_HEATERS = 6;
    private static final Comparator<Candidate> BEST_FIRST = Comparator.comparingInt(Candidate::rank)
            .thenComparingDouble(each -> each.rule().role() == BoilerSignal.FEEDWATER_TEMPERATURE
                    ? -each.tag().median()
                    : 0)
            .thenComparingInt(each -> each.wording().unknownWords())
            .thenComparing(each -> each.wording().side())
            .thenComparingInt(each -> each.tag().tag().length());

    /** The candidates for one role of the boiler or a surface, the best first. */
    private record Choice(@Nullable String surface, List<Candidate> candidates) {
        Candidate best() {
            return candidates.get(0);
        }

        Role role() {
            return best().rule().role();
        }
    }

    private final Map<TagSummary, Wording> wordings = new LinkedHashMap<>();
    private final List<Choice> choices = new ArrayList<>();
    private final Map<String, List<String>> blowersBySurface = new LinkedHashMap<>();
    private final Set<TagSummary> guessedTags = new HashSet<>();
    private final Map<String, Set<String>> tagsByGuessedUnit = new LinkedHashMap<>();
    private final List<String> questions = new ArrayList<>();

    private Proposals(List<TagSummary> tags) {
        tags.stream()
                .filter(tag -> tag.tag().length() <= Tags.LONGEST)
                .forEach(tag -> wordings.put(tag, Candidate.wordingOf(tag)));
    }

    public static Proposal of(List<TagSummary> tags, String name, ZoneId timeZone) {
        Proposals proposals = new Proposals(tags);
        proposals.findHeaters();
        if (proposals.blowersBySurface.isEmpty()) {
            proposals.guessHeaters();
        }
        proposals.findFurnace();
        proposals.findBoilerSignals();
        return proposals.write(name, timeZone);
    }

    private List<Choice> choose(@Nullable String surface, List<Rule> rules, Predicate<Candidate> eligible) {
        List<Choice> found = new ArrayList<>();
        for (Rule rule : rules) {
            List<Candidate> candidates = wordings.entrySet().stream()
                    .flatMap(tag -> Candidate.of(tag.getKey(), tag.getValue(), rule).stream())
                    .filter(eligible)
                    .sorted(BEST_FIRST)
                    .toList();
            if (!candidates.isEmpty()) {
                found.add(new Choice(surface, candidates));
            }
        }
        return found;
    }

    /** A heater for each side that has gas and air temperatures, or else one for the tags of no side. */
    private void findHeaters() {
        Set<String> sides = wordings.values().stream()
                .map(Wording::side)
                .filter(side -> !side.isEmpty())
                .collect(Collectors.toCollection(TreeSet::new));
        for (String side : sides) {
            if (blowersBySurface.size() < MOST_HEATERS) {
                addHeater("aph-" + side, side);
            }
        }
        if (blowersBySurface.isEmpty()) {
            addHeater("aph", "");
        }
    }

    private void guessHeaters() {
        Map<TagSummary, Wording> described = NumberedTags.describe(wordings);
        wordings.putAll(described);
        guessedTags.addAll(described.keySet());
        findHeaters();
        blowersBySurface
                .keySet()
                .forEach(
                        id -> questions.add(
                                "No name says what the tags of " + id
                                        + " are. They are proposed because they are numbered together and their"
                                        + " values fit an air preheater: check each, or send a list of the tags with their descriptions and units."));
    }

    private void addHeater(String id, String side) {

        Predicate<Candidate> own = each -> each.wording().side().equals(side);
        List<Choice> found = new ArrayList<>(choose(id, Rules.AIR_PREHEATER, own));
        long temperatures = found.stream()
                .filter(choice -> choice.best().rule().measure() == Term.TEMPERATURE)
                .count();
        if (temperatures < 2
                || found.stream().noneMatch(choice -> choice.role().quantity() == Quantity.GAS_TEMPERATURE)) {
            return;
        }
        // Heaters side by side often share one thermometer in the cold air.
        choose(id, Rules.AIR_PREHEATER, each -> each.wording().side().isEmpty()).stream()
                .filter(shared -> shared.role().toString().matches(".*[aA]irInletTemperature"))
                .filter(shared -> found.stream().noneMatch(choice -> choice.role() == shared.role()))
                .toList()
                .forEach(found::add);
        choices.addAll(reconciled(found));
        blowersBySurface.put(
                id,
                blowers(wording -> !wording.terms().contains(Term.FURNACE)
                        && (side.isEmpty()
                                || (wording.terms().contains(Term.AIR_HEATER)
                                        && (wording.side().equals(side)
                                                || wording.side().isEmpty())))));
    }

    /** Beside primary air, air with no other name is the secondary. */
    private static List<Choice> reconciled(List<Choice> found) {
        List<String> roles =
                found.stream().map(choice -> choice.role().toString()).toList();
        if (roles.stream().noneMatch(role -> role.matches("(prim|second)aryAir.*Temperature"))) {
            return found.stream()
                    .filter(choice -> !choice.role().toString().matches(".*aryAirFlow"))
                    .toList();
        }
        List<Choice> kept = new ArrayList<>();
        for (Choice choice : found) {
            AirPreheaterSignal role = (AirPreheaterSignal) choice.role();
            if (!role.name().startsWith("AIR_")) {
                kept.add(choice);
            } else if (role != AirPreheaterSignal.AIR_FLOW) {
                Role secondary = AirPreheaterSignal.valueOf("SECONDARY_" + role.name());
                if (!roles.contains(secondary.toString())) {
                    kept.add(new Choice(
                            choice.surface(),
                            choice.candidates().stream()
                                    .map(each -> each.as(secondary))
                                    .toList()));
                }
            }
        }
        return kept;
    }

    private void findFurnace() {
        List<Choice> found = choose(FURNACE, Rules.FURNACE, each -> true);
        if (found.size() >= 4
                && found.stream()
                        .anyMatch(choice -> choice.role() == FurnaceSignal.FINAL_SUPERHEATER_GAS_OUTLET_TEMPERATURE)) {
            choices.addAll(found);
            blowersBySurface.put(FURNACE, blowers(wording -> wording.terms().contains(Term.FURNACE)));
            questions.add("Add the furnace's burnerRows and design, which no tag can give.");
        }
    }

    private List<String> blowers(Predicate<Wording> belongs) {
        return wordings.entrySet().stream()
                .filter(tag -> tag.getValue().terms().contains(Term.BLOWER) && belongs.test(tag.getValue()))
                .filter(tag -> Set.of(Term.BLOWER, Term.AIR_HEATER, Term.FURNACE, Term.COLD, Term.HOT, Term.INLET)
                        .containsAll(tag.getValue().terms()))
                .filter(tag -> tag.getKey().onOff() || tag.getKey().values() == 0)
                .map(tag -> tag.getKey().tag())
                .filter(new TreeSet<>(Comparator.comparing(Tags::key))::add)
                .limit(8)
                .toList();
    }

    /** A tag that is one heater's flow or oxygen is not the whole boiler's. */
    private void findBoilerSignals() {
        Set<TagSummary> heaters = choices.stream()
                .filter(choice -> !FURNACE.equals(choice.surface()))
                .flatMap(choice -> choice.candidates().stream())
                .map(Candidate::tag)
                .collect(Collectors.toSet());
        Predicate<Candidate> whole = each -> each.wording().side().isEmpty()
                || each.rule().measure() != Term.FLOW
                || each.rule().perMw() > 0 && each.rule().role() != BoilerSignal.TOTAL_AIR_FLOW;
        choices.addAll(0, choose(null, Rules.BOILER, each -> !heaters.contains(each.tag()) && whole.test(each)));
    }

    private Proposal write(String name, ZoneId timeZone) {
        UnitGuesses guesses = new UnitGuesses(choices.stream().map(Choice::best).toList());
        List<Proposal.Match> matches =
                choices.stream().map(choice -> match(choice, guesses)).toList();
        tagsByGuessedUnit.forEach((unit, tags) -> questions.add("Is " + unit + " the unit of " + String.join(", ", tags)
                + "? The file does not say; the values suggest so."));
        Map<String, Object> definition = new LinkedHashMap<>();
        definition.put("name", name);
        definition.put("timeZone", timeZone.getId());
        rating(matches).ifPresent(rated -> definition.put("rated", rated));
        definition.put("signals", signals(matches, null));
        Map<String, Object> surfaces = new LinkedHashMap<>();
        blowersBySurface.forEach((id, blowers) -> {
            Map<String, Object> surface = new LinkedHashMap<>();
            surface.put("kind", id.equals(FURNACE) ? FURNACE : "air-preheater");
            surface.put("signals", signals(matches, id));
            if (!blowers.isEmpty()) {
                List<Object> sequences = new ArrayList<>();
                blowers.forEach(tag -> sequences.add(pair("id", "sequence-" + (sequences.size() + 1), "tag", tag)));
                surface.put("blowing", Map.of("sequences", sequences));
                questions.add("Give the blowers of " + id + " their limits and their steam, which advice needs.");
            }
            surfaces.put(id, surface);
        });
        definition.put("surfaces", surfaces);
        if (surfaces.isEmpty()) {
            questions.add(
                    "No air preheater or furnace could be told from these tags. Send a list of the tags with their"
                            + " descriptions and units along with the history, or add the surfaces by hand.");
        }
        questions.add("Check the time zone, and add the fuel's analysis, which no tag can give.");
        return new Proposal(definition, matches, List.copyOf(questions));
    }

    private Proposal.Match match(Choice choice, UnitGuesses guesses) {
        Candidate best = choice.best();
        List<Unit> units = guesses.of(best);
        String tag = best.tag().tag();
        // Where only a detail is open, such as wet or dry, the likelier stands in the draft.
        boolean settled = units.size() == 1 || best.statesUnit() || best.rule().measure() == Term.OXYGEN;
        boolean guessed = !best.statesUnit() || units.size() > 1;
        String listed = units.stream().map(Unit::toString).collect(Collectors.joining(" or "));
        if (!settled) {
            questions.add(
                    Words.quote(tag) + " looks like " + choice.role() + ", in " + listed + ". Add it with its unit.");
        } else if (units.size() > 1) {
            questions.add("Is " + Words.quote(tag) + " in " + listed + "? The first is proposed.");
        } else if (guessed) {
            tagsByGuessedUnit
                    .computeIfAbsent(listed, absent -> new LinkedHashSet<>())
                    .add(Words.quote(tag));
        }
        return new Proposal.Match(
                choice.surface(),
                choice.role().toString(),
                tag,
                guessedTags.contains(best.tag()),
                settled ? units.get(0) : null,
                guessed,
                best.units(),
                choice.candidates().stream()
                        .skip(1)
                        .limit(8)
                        .map(each -> each.tag().tag())
                        .toList());
    }

    private Optional<Map<String, Object>> rating(List<Proposal.Match> matches) {
        for (int i = 0; i < matches.size(); i++) {
            Unit unit = matches.get(i).unit();
            Role role = choices.get(i).role();
            double full = unit == null
                    ? Double.NaN
                    : unit.toEngine(choices.get(i).best().tag().high());
            if ((role == BoilerSignal.LOAD || role == BoilerSignal.MAIN_STEAM_FLOW)
                    && full >= 1
                    && full < role.quantity().most()) {
                questions.add("The rating is the highest load that the history keeps up. Give the true one.");
                return Optional.of(Map.of(role == BoilerSignal.LOAD ? "loadMw" : "steamFlowKgPerS", Math.round(full)));
            }
        }
        return Optional.empty();
    }

    private static Map<String, Object> signals(List<Proposal.Match> matches, @Nullable String surface) {
        Map<String, Object> signals = new LinkedHashMap<>();
        for (Proposal.Match match : matches) {
            if (match.unit() != null && Objects.equals(match.surface(), surface)) {
                signals.put(
                        match.role(),
                        pair("tag", match.tag(), "unit", match.unit().toString()));
            }
        }
        return signals;
    }

    private static Map<String, String> pair(String firstKey, String first, String secondKey, String second) {
        Map<String, String> pair = new LinkedHashMap<>();
        pair.put(firstKey, first);
        pair.put(secondKey, second);
        return pair;
    }
}
