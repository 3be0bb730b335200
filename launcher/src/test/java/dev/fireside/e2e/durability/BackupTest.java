package dev.fireside.e2e.durability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fireside.e2e.support.Examples;
import dev.fireside.e2e.support.SharedFireside;
import dev.fireside.e2e.support.TestDatabases;
import dev.fireside.launcher.backup.Backups;
import dev.fireside.platform.database.DatabaseAddress;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;

/** Expected: the rows that PostgreSQL itself shows before the backup. */
class BackupTest {
    @TempDir
    private static Path folder;

    private static String boilerId;
    private static Path backup;

    @BeforeAll
    static void backUp() throws Exception {
        boilerId = Examples.calibrated(SharedFireside.api()).replace("/boilers/", "");
        SharedFireside.api()
                .put("/boilers/odd-text", Map.of("name", "Tab\t, line\n, \\N, \\. and 锅炉", "timeZone", "UTC"))
                .ok();
        backup = folder.resolve("backup.zip");
        Backups.write(SharedFireside.database(), backup, Instant.EPOCH);
    }

    @Test
    void aRestoreGivesTheSameRowsAndCountsOnFromThem() throws Exception {
        DatabaseAddress restored = TestDatabases.create();
        Backups.restore(backup, restored);

        for (String table : List.of("boiler_definition", "history_chunk", "surface_model", "audit_entry")) {
            assertThat(rows(restored, table)).isNotEmpty().isEqualTo(rows(SharedFireside.database(), table));
        }
        assertThat(new JdbcTemplate(restored.dataSource())
                        .queryForObject(
                                "select nextval('history_revision') > max(revision) from history_day", Boolean.class))
                .isTrue();
        assertThatThrownBy(() -> Backups.restore(backup, restored)).hasMessageContaining("overwrites nothing");
        assertThatThrownBy(() -> Backups.write(restored, backup, Instant.EPOCH)).hasMessageContaining("exists");
    }

    @Test
    void aDamagedOrNewerBackupRestoresNothingAndAGoodOneMayFollow() throws Exception {
        DatabaseAddress target = TestDatabases.create();
        Path newer = changed("manifest.json", text -> text.replaceFirst("\"schemaVersion\":\"", "$0999"));
        Path shortOfARow = changed("surface_model.tsv", text -> text.substring(text.indexOf('\n') + 1));
        Path noZip = Files.writeString(folder.resolve("text.zip"), "not a zip");

        assertThatThrownBy(() -> Backups.restore(newer, target)).hasMessageContaining("later release");
        assertThatThrownBy(() -> Backups.restore(noZip, target)).hasMessageContaining("damaged");
        assertThatThrownBy(() -> Backups.restore(shortOfARow, target)).hasMessageContaining("damaged");

        assertThat(rows(target, "boiler_definition")).isEmpty();
        assertThat(Backups.restore(backup, target)).isPositive();
    }

    private static Path changed(String entry, UnaryOperator<String> change) throws Exception {
        Path copy = Files.copy(backup, folder.resolve(entry + ".zip"));
        try (FileSystem zip = FileSystems.newFileSystem(copy)) {
            Files.writeString(zip.getPath(entry), change.apply(Files.readString(zip.getPath(entry))));
        }
        return copy;
    }

    private static List<String> rows(DatabaseAddress database, String table) {
        return new JdbcTemplate(database.dataSource())
                .queryForList(
                        "select t::text from " + table + " t where boiler_id in (?, 'odd-text') order by 1",
                        String.class,
                        boilerId);
    }
}
