package dev.fireside.launcher.analyze;

import dev.fireside.formats.table.ReadOptions;
import java.time.Instant;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Option;

/** The options that settle what a file leaves open. They are those of the import route. */
final class ReadingOptions {
    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Settle what a file leaves open, as its refusal asks: --set dateOrder=DMY.")
    private Map<String, String> settings = new LinkedHashMap<>();

    ReadOptions in(ZoneId zone) {
        return ReadOptions.of(settings, zone, Instant.now());
    }
}
