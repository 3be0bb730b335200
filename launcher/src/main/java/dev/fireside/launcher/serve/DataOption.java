package dev.fireside.launcher.serve;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The option that names the data folder. */
public final class DataOption {
    @Option(names = "--data", paramLabel = "DIR", description = "The data folder (default: ${DEFAULT-VALUE}).")
    private Path folder = Path.of("fireside-data");

    public Path folder() {
        return folder;
    }
}
