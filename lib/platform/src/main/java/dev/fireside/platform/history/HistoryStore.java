package dev.fireside.platform.history;

import dev.fireside.engine.series.History;
import dev.fireside.engine.series.TimeRange;
import dev.fireside.formats.samples.TagLabel;
import dev.fireside.platform.history.StoredHistory.Days;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import javax.sql.DataSource;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads boilers' history. {@link HistoryWriter} writes it. */
@Component
public class HistoryStore {
    private final JdbcClient jdbc;

    public HistoryStore(DataSource dataSource) {
        jdbc = JdbcClient.create(dataSource);
    }

    public History of(String boilerId) {
        return new StoredHistory(jdbc, boilerId);
    }

    /**
     * A value that changes when, and only when, a sample changes on a UTC day that the range touches. Compare it for
     * equality only. To key a cache, ask for it before reading the samples.
     */
    public long revision(String boilerId, TimeRange range) {
        Days days = Days.of(range);
        return jdbc.sql("""
                        select coalesce(bit_xor(hashint8extended(revision, 0)), 0) from history_day
                        where boiler_id = ? and day between ? and ? and revision > 0""")
                .params(boilerId, days.first(), days.last())
                .query(Long.class)
                .single();
    }

    /** The revision of each UTC day that the range touches, without the days that never had a sample. */
    public NavigableMap<LocalDate, Long> revisions(String boilerId, TimeRange range) {
        Days days = Days.of(range);
        NavigableMap<LocalDate, Long> revisions = new TreeMap<>();
        jdbc.sql("select day, revision from history_day where boiler_id = ? and day between ? and ? and revision > 0")
                .params(boilerId, days.first(), days.last())
                .query((RowCallbackHandler) row -> revisions.put(LocalDate.ofEpochDay(row.getInt(1)), row.getLong(2)));
        return revisions;
    }

    /** The tags that have been stored, in alphabetical order. */
    public List<TagLabel> tags(String boilerId) {
        return jdbc.sql("select name, unit, description from history_tag where boiler_id = ? order by tag_key")
                .param(boilerId)
                .query((row, number) -> new TagLabel(row.getString(1), row.getString(2), row.getString(3)))
                .list();
    }
}
