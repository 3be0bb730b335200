package dev.fireside.engine.sootblowing.advice;

import dev.fireside.engine.Words;
import dev.fireside.engine.sootblowing.Blowing;
import dev.fireside.engine.sootblowing.advice.Advice.Action;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Advises on a boiler's surfaces, from no sample later than the instant asked for. */
public final class Adviser {
    private Adviser() {}

    /** Advice in the order of the surfaces. Of those on one steam header, only the costliest to leave is told to blow. */
    public static List<Advice> advise(List<Watch> watches, Instant at) {
        List<Advice> alone = watches.stream()
                .map(watch -> new SurfaceAdviser(watch, at).advise())
                .toList();
        List<Advice> together = new ArrayList<>();
        for (int i = 0; i < alone.size(); i++) {
            Advice advice = alone.get(i);
            String header = header(watches.get(i));
            Optional<Advice> first = IntStream.range(0, alone.size())
                    .filter(other -> header != null && header.equals(header(watches.get(other))))
                    .mapToObj(alone::get)
                    .filter(other -> other.action() == Action.BLOW || other.action() == Action.BLOWING)
                    .max(Comparator.comparingDouble(Adviser::claim))
                    .filter(other ->
                            advice.action() == Action.BLOW && !other.surface().equals(advice.surface()));
            together.add(first.map(other -> advice.held(taken(other))).orElse(advice));
        }
        return together;
    }

    private static Limits.Breach taken(Advice by) {
        String why = by.action() == Action.BLOWING ? " is blowing" : " goes first, as waiting costs more there";
        return new Limits.Breach("steamHeader", "the steam header is shared, and " + Words.quote(by.surface()) + why);
    }

    private static double claim(Advice advice) {
        Advice.Explanation explanation = advice.explanation();
        return advice.action() == Action.BLOWING || explanation == null
                ? Double.POSITIVE_INFINITY
                : explanation.waitingCostKw();
    }

    private static @Nullable String header(Watch watch) {
        Blowing blowing = watch.plant().boiler().surface(watch.surfaceId()).blowing();
        return blowing == null ? null : blowing.steamHeader();
    }
}
