package dev.fireside.engine.sootblowing.review;

import dev.fireside.engine.Refusal;
import dev.fireside.engine.series.TimeRange;
import dev.fireside.engine.sootblowing.Blow;
import dev.fireside.engine.sootblowing.advice.Economy;
import dev.fireside.engine.sootblowing.advice.Lesson;
import dev.fireside.engine.sootblowing.advice.Watch;
import dev.fireside.engine.sootblowing.deposit.Track;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** A look back over one surface's blowing. A range shorter than four weeks is judged by the four weeks that end it. */
public final class Review {
    /** The longest range that can be reviewed at once. */
    public static final Duration LONGEST = Duration.ofDays(366);

    private final Watch watch;
    private final TimeRange range;
    private final Lesson lesson;

    public Review(Watch watch, TimeRange range) {
        if (range.length().compareTo(LONGEST) > 0) {
            throw Refusal.tooLarge(
                            "range-too-long", "Blows are reviewed for up to 366 days at a time. Shorten the range.")
                    .field("from");
        }
        watch.blowing();
        this.watch = watch;
        this.range = range;
        Instant early = range.to().minus(Lesson.WINDOW);
        Track track = watch.track(range.from().isAfter(early) ? new TimeRange(early, range.to()) : range);
        lesson = watch.lesson(track.trimmed());
    }

    public Cycles cycles() {
        return Cycles.of(this);
    }

    public Scores scores() {
        return new Scorer(this).scores();
    }

    /** {@code seed} picks the draws that give the ranges. */
    public BackTest backTest(long seed) {
        return new BackTester(this).run(seed);
    }

    Watch watch() {
        return watch;
    }

    Lesson lesson() {
        return lesson;
    }

    Track track() {
        return lesson.track();
    }

    TimeRange range() {
        return range;
    }

    /** Refused where the definition or the history cannot support a choice of blows. */
    Economy economy() {
        lesson.requireRemoval();
        return Economy.of(watch, lesson);
    }

    /** The finished blows that start in the range. */
    List<Blow> blows() {
        return track().blows().stream()
                .filter(blow -> blow.finished() && blow.startMs() >= range.fromMs())
                .toList();
    }
}
