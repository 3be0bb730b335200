package dev.fireside.launcher.backup;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The table of contents of a backup. Its tables are in the order to load them. */
record Manifest(int format, Instant createdAt, String schemaVersion, List<Table> tables, Map<String, Long> sequences) {
    static final String FILE = "manifest.json";
    static final int FORMAT = 1;

    record Table(String name, List<String> columns, long rows) {
        String file() {
            return name + ".tsv";
        }

        /** As {@code COPY} wants it. */
        String target() {
            return columns.stream()
                    .map(Catalog::quoted)
                    .collect(Collectors.joining(", ", Catalog.quoted(name) + " (", ")"));
        }
    }
}
