package dev.fireside.engine.sootblowing;

import dev.fireside.engine.series.History;
import dev.fireside.engine.series.Series;
import dev.fireside.engine.series.TimeRange;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds blows in the blower tags, which are held as steps between samples. */
public final class BlowLog {
    private static final Duration LOOK_BACK = Duration.ofHours(6);

    private BlowLog() {}

    /** The blows that reach into a range, in order of their start. No later sample is used. */
    public static List<Blow> find(History history, @Nullable Blowing blowing, TimeRange range) {
        List<Blow> blows = new ArrayList<>();
        TimeRange read = new TimeRange(range.from().minus(LOOK_BACK), range.to());
        for (Sequence sequence : blowing == null ? List.<Sequence>of() : blowing.sequences()) {
            if (sequence.tag() != null) {
                blows.addAll(runs(sequence.id(), history.read(sequence.tag(), read)));
            }
        }
        blows.removeIf(blow -> blow.finished() && blow.endMs() < range.fromMs());
        blows.sort(Comparator.comparingLong(Blow::startMs));
        return blows;
    }

    private static List<Blow> runs(String sequence, Series tag) {
        List<Blow> runs = new ArrayList<>();
        int start = -1;
        for (int i = 0; i < tag.size(); i++) {
            double value = tag.values()[i];
            if (start < 0 && value != 0 && !Double.isNaN(value)) {
                start = i;
            } else if (start >= 0 && value == 0) {
                runs.add(new Blow(sequence, tag.timesMs()[start], tag.timesMs()[i], true));
                start = -1;
            }
        }
        if (start >= 0) {
            runs.add(new Blow(sequence, tag.timesMs()[start], tag.timesMs()[tag.size() - 1], false));
        }
        return runs;
    }
}
