package dev.fireside.formats.json;

import dev.fireside.engine.Refusal;
import dev.fireside.engine.Words;
import dev.fireside.engine.series.TimeRange;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;

/** Times in requests. */
public final class Instants {
    private Instants() {}

    /** An ISO 8601 time with its offset, to the millisecond. A space stands for the 'T', or for a URL's '+'. */
    public static Instant parse(String text) {
        Instant time;
        try {
            time = OffsetDateTime.parse(text.strip()
                            .replaceFirst("(?<=^\\d{4}-\\d\\d-\\d\\d) ", "T")
                            .replaceFirst("(?<=:\\d\\d(\\.\\d{1,9})?) (?=\\d\\d)", "+")
                            .replaceFirst("([+-]\\d\\d)(\\d\\d)$", "$1:$2"))
                    .toInstant();
        } catch (DateTimeParseException unreadable) {
            throw Refusal.malformed(
                    "bad-time",
                    Words.quote(text) + " is not a time with an offset. Write it like 2025-03-14T08:00:00Z or"
                            + " 2025-03-14T10:00:00+02:00.");
        }
        if (time.isBefore(TimeRange.ALL.from()) || time.isAfter(TimeRange.ALL.to())) {
            throw Refusal.unusable("bad-time", Words.quote(text) + " is out of range. Give a time from 1900 to 2199.");
        }
        return time.truncatedTo(ChronoUnit.MILLIS);
    }
}
