package dev.fireside.launcher.backup;

import dev.fireside.engine.Refusal;
import dev.fireside.engine.Words;
import dev.fireside.launcher.serve.DataFolder;
import dev.fireside.launcher.serve.DataOption;
import dev.fireside.launcher.serve.EmbeddedDatabase;
import dev.fireside.launcher.serve.Server;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fireside backup}. */
@Command(name = "backup", description = "Write all that is stored to one file. Fireside may be running.")
public final class BackupCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The zip file to make.")
    private Path file;

    @Mixin
    private DataOption data = new DataOption();

    @Override
    public Integer call() throws IOException, SQLException {
        spec.commandLine().getOut().println(Words.format("Wrote %,d rows to %s", write(Instant.now()), file));
        return 0;
    }

    private long write(Instant now) throws IOException, SQLException {
        if (Server.usesExternalDatabase()) {
            return Backups.write(Server.externalDatabase(), file, now);
        }
        if (!EmbeddedDatabase.existsIn(data.folder())) {
            throw Refusal.unusable(
                    "nothing-to-back-up",
                    "There is no database in " + data.folder() + ". Name its folder with --data.");
        }
        Optional<DataFolder> free = DataFolder.tryTake(data.folder());
        if (free.isEmpty()) {
            return Backups.write(EmbeddedDatabase.runningIn(data.folder()), file, now);
        }
        try (DataFolder folder = free.get();
                EmbeddedDatabase database = EmbeddedDatabase.start(folder, 0)) {
            return Backups.write(database.address(), file, now);
        }
    }
}
