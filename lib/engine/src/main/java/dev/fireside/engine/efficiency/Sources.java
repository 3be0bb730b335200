package dev.fireside.engine.efficiency;

import dev.fireside.engine.Words;
import dev.fireside.engine.quality.Status;
import dev.fireside.engine.quality.Trace;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one side of the balance reads from history, and what it assumes where there is no tag. */
final class Sources {
    private final List<Trace> needed = new ArrayList<>();
    private final Set<String> assumptions = new LinkedHashSet<>();
    private final Set<Input> assumed = EnumSet.noneOf(Input.class);
    private final Set<String> lacking = new LinkedHashSet<>();

    /** A signal that, where the definition has it, a row cannot do without. */
    @Nullable
    Trace use(@Nullable Trace trace) {
        if (trace != null) {
            needed.add(trace);
        }
        return trace;
    }

    /** A signal that the definition must have. */
    @Nullable
    Trace need(@Nullable Trace trace, Object name) {
        if (trace == null) {
            lacking.add(name.toString());
        }
        return use(trace);
    }

    void assume(String sentence, Input... uncertain) {
        assumptions.add(sentence);
        assumed.addAll(List.of(uncertain));
    }

    boolean isComplete() {
        return lacking.isEmpty();
    }

    String lacking() {
        return String.join(", ", lacking);
    }

    Set<String> assumptions() {
        return isComplete() ? assumptions : Set.of();
    }

    Set<Input> assumed() {
        return assumed;
    }

    Status status(int row) {
        Status status = isComplete() ? Status.OK : Status.NO_DATA;
        for (Trace trace : needed) {
            status = status.or(trace.status()[row]);
        }
        return status;
    }

    /** The first needed tag that has no value in a row, and why; null where all have one. */
    @Nullable
    String obstacle(int row) {
        for (Trace trace : needed) {
            Status status = trace.status()[row];
            if (status != Status.OK) {
                return "for the tag " + Words.quote(trace.tag()) + ", " + status.meaning()
                        + (status == Status.NO_DATA ? ". If it is recorded seldom, give its signal a maxHoldS" : "");
            }
        }
        return null;
    }

    /** A row's value, or another where there is no such signal or the row has no value. */
    static double at(@Nullable Trace trace, int row, double otherwise) {
        return trace == null || Double.isNaN(trace.values()[row]) ? otherwise : trace.values()[row];
    }

    static double at(@Nullable Trace trace, int row) {
        return at(trace, row, Double.NaN);
    }
}
