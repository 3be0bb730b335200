package dev.fireside.launcher.backup;

import dev.fireside.engine.Words;
import dev.fireside.launcher.serve.DataFolder;
import dev.fireside.launcher.serve.DataOption;
import dev.fireside.launcher.serve.EmbeddedDatabase;
import dev.fireside.launcher.serve.Server;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fireside restore}. */
@Command(name = "restore", description = "Load a backup into a new data folder or an empty database.")
public final class RestoreCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A file that 'backup' made.")
    private Path file;

    @Mixin
    private DataOption data = new DataOption();

    @Override
    public Integer call() throws IOException, SQLException {
        spec.commandLine()
                .getOut()
                .println(Words.format("Restored %,d rows from %s", restore(file.toRealPath()), file));
        return 0;
    }

    private long restore(Path backup) throws IOException, SQLException {
        if (Server.usesExternalDatabase()) {
            return Backups.restore(backup, Server.externalDatabase());
        }
        try (DataFolder folder = DataFolder.take(data.folder());
                EmbeddedDatabase database = EmbeddedDatabase.start(folder, 0)) {
            return Backups.restore(backup, database.address());
        }
    }
}
