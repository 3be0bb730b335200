package dev.fireside.fuelefficiency.stored;

import dev.fireside.engine.Refusal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What a stored entry gives today: a result or, where the boiler's fuel has since changed, the reason for none. */
record Outcome<T>(
        Instant time, @Nullable T result, @Nullable String problem) {
    static <E, T> List<Outcome<T>> of(Map<Long, E> entries, BiFunction<Instant, E, T> work) {
        return entries.entrySet().stream()
                .map(entry -> of(Instant.ofEpochMilli(entry.getKey()), entry.getValue(), work))
                .toList();
    }

    private static <E, T> Outcome<T> of(Instant time, E entry, BiFunction<Instant, E, T> work) {
        try {
            return new Outcome<>(time, work.apply(time, entry), null);
        } catch (Refusal refusal) {
            return new Outcome<>(time, null, refusal.explanation());
        }
    }
}
