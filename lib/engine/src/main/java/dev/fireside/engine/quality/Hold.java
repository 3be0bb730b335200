package dev.fireside.engine.quality;

import java.util.Arrays;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** How long each sample of a tag stands for its signal, judged from the spacing of the samples before it. */
final class Hold {
    static final long MOST_MS = 120 * 60_000;

    private static final long LEAST_MS = 5 * 60_000;
    private static final int SPACING_WINDOW = 12;
    private static final double PAUSE_OVER_SPACING = 2.5;
    private static final int LEAST_SCANS = 3;

    private final long[] times;
    private final @Nullable Integer givenS;
    private final LongPredicate recording;
    private int judged = -1;
    private boolean judgedOnChange;

    /** {@code recording} tells whether the historian was recording other tags at a time. */
    Hold(long[] times, @Nullable Integer givenS, LongPredicate recording) {
        this.times = times;
        this.givenS = givenS;
        this.recording = recording;
    }

    /** A tag that is recorded only when it changes may rest while other tags go on; where all are silent, it is a gap. */
    boolean lasts(int sample, long nowMs) {
        long ageMs = nowMs - times[sample];
        if (givenS != null) {
            return ageMs <= 1000L * givenS;
        }
        if (ageMs <= LEAST_MS || ageMs > MOST_MS) {
            return ageMs <= LEAST_MS;
        }
        return withinSpacing(sample, ageMs) || (recordedOnChange(sample) && recording.test(nowMs));
    }

    /** Twice the second-longest recent spacing: one earlier gap does not stretch it. */
    private boolean withinSpacing(int sample, long ageMs) {
        int longSpacings = 0;
        for (int i = sample; i > 0 && i > sample - SPACING_WINDOW && times[sample] - times[i - 1] <= 2 * MOST_MS; i--) {
            if (2 * (times[i] - times[i - 1]) >= ageMs && ++longSpacings == 2) {
                return true;
            }
        }
        return false;
    }

    /** Whether the two hours before a sample had hardly any others, or more than one pause. */
    private boolean recordedOnChange(int sample) {
        if (judged != sample) {
            int first = sample;
            while (first > 0 && times[sample] - times[first - 1] <= MOST_MS) {
                first--;
            }
            long[] spacings = new long[sample - first + 1];
            for (int i = first; i <= sample; i++) {
                spacings[i - first] = times[i] - (i == first ? times[sample] - MOST_MS : times[i - 1]);
            }
            Arrays.sort(spacings);
            judged = sample;
            judgedOnChange = spacings.length <= LEAST_SCANS
                    || spacings[spacings.length - 2] > PAUSE_OVER_SPACING * spacings[spacings.length / 3];
        }
        return judgedOnChange;
    }
}
