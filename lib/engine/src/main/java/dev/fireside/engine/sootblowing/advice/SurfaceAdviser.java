package dev.fireside.engine.sootblowing.advice;

import dev.fireside.engine.Refusal;
import dev.fireside.engine.Words;
import dev.fireside.engine.series.Grid;
import dev.fireside.engine.series.TimeRange;
import dev.fireside.engine.sootblowing.Blow;
import dev.fireside.engine.sootblowing.Blowing;
import dev.fireside.engine.sootblowing.Sequence;
import dev.fireside.engine.sootblowing.advice.Advice.Action;
import dev.fireside.engine.sootblowing.advice.Advice.Explanation;
import dev.fireside.engine.sootblowing.deposit.Deposits;
import dev.fireside.engine.sootblowing.deposit.Track;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * One surface's advice at one instant. It learns from the four weeks up to midnight UTC, which can be remembered, and
 * reads only today afresh; so the work does not grow with the history.
 */
final class SurfaceAdviser {

    private static final Duration LONGEST_VIGIL = Duration.ofDays(15);
    private static final Duration OLDEST_LESSON = Duration.ofDays(3);
    private static final double STALE_AFTER_S = 1800;

    private final Watch watch;
    private final Instant at;
    private final long atMs;
    private final Instant midnight;
    private @Nullable Blow lastBlow;
    private @Nullable Double dataAgeS;
    private @Nullable Double cleanliness;
    private @Nullable Double lossKw;

    SurfaceAdviser(Watch watch, Instant at) {
        this.watch = watch;
        this.at = at;
        atMs = at.toEpochMilli();
        midnight = at.truncatedTo(ChronoUnit.DAYS);
    }

    Advice advise() {
        try {
            return fromHistory();
        } catch (Refusal refusal) {
            if (refusal.kind() != Refusal.Kind.UNUSABLE) {
                throw refusal;
            }
            return unknown(refusal.explanation());
        }
    }

    private Advice fromHistory() {
        Blowing defined = watch.plant().boiler().surface(watch.surfaceId()).blowing();
        double staleAfterS = defined == null || defined.staleAfterS() == null ? STALE_AFTER_S : defined.staleAfterS();
        long fromMs = Math.min(midnight.toEpochMilli(), atMs - Math.round(1000 * staleAfterS) - Track.STEP_MS);
        Track today = watch.tracks().apply(TimeRange.ofMs(fromMs, atMs + 1));
        lastBlow = today.lastBlow();
        boolean stale = !takeNewest(today, staleAfterS);
        Blowing blowing = watch.blowing();
        for (Blow blow : today.blows()) {
            Sequence sequence = sequence(blowing, blow);
            if (isRunning(blow, sequence) && (!stale || atMs - blow.endMs() <= 1000 * staleAfterS)) {
                return running(blow, sequence, today);
            }
        }
        String cause = today.status()[today.size() - 1].meaning();
        if (today.isDown(today.size() - 1)) {
            return unknown("No advice while " + cause + ".");
        }
        if (stale) {
            return unknown("The data is stale: no usable reading in the last " + Words.duration(staleAfterS) + " ("
                    + cause + "). Check the feed and the surface's tags.");
        }
        return decide(know(today));
    }

    /** Notes the newest reading, and says whether it is fresh. */
    private boolean takeNewest(Track today, double staleAfterS) {
        Track track =
                today.lastSeen() < 0 ? watch.tracks().apply(new TimeRange(at.minus(Duration.ofDays(1)), at)) : today;
        int seen = track.lastSeen();
        if (seen < 0) {
            return false;
        }
        dataAgeS = (atMs - track.grid().timeMs(seen)) / 1000.0;
        if (dataAgeS > Math.max(staleAfterS, Track.STEP_S)) {
            return false;
        }
        cleanliness = 1 / (1 + track.resistance()[seen]);
        lossKw = track.lossKw()[seen];
        return true;
    }

    private record Knowledge(Track track, Economy economy, Deposits deposits) {
        Moment at(int row) {
            return Moment.of(deposits, row, track.grid().timeMs(row));
        }
    }

    /** A cycle is judged throughout by the lesson of the day it began on, or advice could change at midnight. */
    private Knowledge know(Track today) {
        Lesson lesson = watch.lesson(new TimeRange(midnight.minus(Lesson.WINDOW), midnight));
        Track track = lesson.track().then(today);
        lastBlow = track.lastBlow();
        Instant began = lastBlow == null
                ? midnight
                : Instant.ofEpochMilli(lastBlow.startMs()).truncatedTo(ChronoUnit.DAYS);
        if (!lesson.isLearned()) {
            lesson = watch.learn(track);
        } else if (began.isBefore(midnight) && !began.isBefore(midnight.minus(OLDEST_LESSON))) {
            Lesson earlier = watch.lesson(new TimeRange(began.minus(Lesson.WINDOW), began));
            lesson = earlier.isLearned() ? earlier : lesson;
        }
        Economy economy = Economy.of(watch, lesson);
        return new Knowledge(track, economy, economy.model().follow(track));
    }

    private Advice decide(Knowledge known) {
        Track track = known.track();
        Blow last = Objects.requireNonNull(track.lastBlow());
        Vigil vigil = new Vigil(known.economy(), last.startMs());
        long fromMs = Math.max(last.endMs(), midnight.minus(LONGEST_VIGIL).toEpochMilli());
        for (int row = track.rowFrom(fromMs); row < track.size(); row++) {
            vigil.see(known.at(row));
        }
        Moment now = known.at(track.size() - 1);
        Explainer explainer = new Explainer(known.economy(), vigil, now);
        OptionalLong dueMs = vigil.dueMs(now);
        if (dueMs.isEmpty()) {
            Explanation explanation = explainer.explain(null);
            return advice(Action.WAIT, null, null, Explainer.nothingDue(explanation), explanation);
        }
        Instant dueAt = Instant.ofEpochMilli(dueMs.getAsLong());
        Moment then = explainer.momentAt(Math.max(dueMs.getAsLong(), vigil.allowedFromMs()));
        Choice choice = vigil.choose(then);
        Explanation explanation = explainer.explain(explainer.expect(then, choice));
        boolean overdue = vigil.isOverdue(Math.max(atMs, dueMs.getAsLong()));
        if (!vigil.isDue()) {
            String reason = Explainer.waiting(explanation, (dueMs.getAsLong() - atMs) / 1000.0, overdue);
            return advice(Action.WAIT, choice, dueAt, reason, explanation);
        }
        Advice blow = advice(Action.BLOW, choice, dueAt, Explainer.blowing(explanation, choice, overdue), explanation);
        return breach(known.economy(), vigil, choice).map(blow::held).orElse(blow);
    }

    private Optional<Limits.Breach> breach(Economy economy, Vigil vigil, Choice choice) {
        if (!choice.option().sequence().usable()) {
            String clause = "sequence " + Words.quote(choice.option().id()) + " is out of service";
            return Optional.of(new Limits.Breach("inService", clause));
        }
        if (atMs < vigil.allowedFromMs()) {
            String clause = "the shortest interval, " + Words.duration(economy.minIntervalS()) + ", has "
                    + Words.duration((vigil.allowedFromMs() - atMs) / 1000.0) + " to run";
            return Optional.of(new Limits.Breach("minIntervalS", clause));
        }
        Grid lastMinute = Grid.over(new TimeRange(at.minusMillis(59_999), at.plusMillis(1)), Duration.ofMinutes(1));
        return new Limits(watch.plant(), economy.blowing(), lastMinute).at(atMs);
    }

    /** A blow that has not run its least time may only be pausing between two blowers. */
    private boolean isRunning(Blow blow, Sequence sequence) {
        return !blow.finished()
                || (atMs - blow.endMs() <= sequence.pauseMs()
                        && blow.durationS() < 0.9 * Objects.requireNonNullElse(sequence.minDurationS(), 0.0));
    }

    private Advice running(Blow blow, Sequence sequence, Track today) {
        String name = Words.quote(sequence.id());
        String since = Words.duration((atMs - blow.startMs()) / 1000.0);
        if (atMs - blow.startMs() > sequence.believedForMs()) {
            return unknown("The tag of sequence " + name + " has shown it running for " + since
                    + ", far longer than a blow. Check the blowers and the tag.");
        }
        Choice advised = advisedFor(blow, today);
        String reason = "Sequence " + name + " has been blowing for " + since
                + (advised == null ? "." : ", of the " + Words.duration(advised.durationS()) + " advised.");
        Double durationS = advised == null ? null : advised.durationS();
        Instant start = Instant.ofEpochMilli(blow.startMs());
        return new Advice(
                watch.surfaceId(),
                Action.BLOWING,
                sequence.id(),
                durationS,
                null,
                reason,
                null,
                start,
                dataAgeS,
                cleanliness,
                lossKw,
                null);
    }

    /** The best duration as it stood when the blow began; null where that is not known for its sequence. */
    private @Nullable Choice advisedFor(Blow blow, Track today) {
        try {
            Knowledge known = know(today);
            int row = Math.max(0, known.track().rowFrom(blow.startMs() + 1) - 1);
            Choice choice = known.economy().policy().choose(known.at(row));
            return choice.option().id().equals(blow.sequence()) ? choice : null;
        } catch (Refusal tooLittleKnown) {
            return null;
        }
    }

    private static Sequence sequence(Blowing blowing, Blow blow) {
        return blowing.sequences().stream()
                .filter(sequence -> sequence.id().equals(blow.sequence()))
                .findFirst()
                .orElseThrow();
    }

    private Advice unknown(String reason) {
        return advice(Action.UNKNOWN, null, null, reason, null);
    }

    private Advice advice(
            Action action,
            @Nullable Choice choice,
            @Nullable Instant dueAt,
            String reason,
            @Nullable Explanation explanation) {
        return new Advice(
                watch.surfaceId(),
                action,
                choice == null ? null : choice.option().id(),
                choice == null ? null : choice.durationS(),
                dueAt,
                reason,
                null,
                lastBlow == null ? null : Instant.ofEpochMilli(lastBlow.startMs()),
                dataAgeS,
                cleanliness,
                lossKw,
                explanation);
    }
}
