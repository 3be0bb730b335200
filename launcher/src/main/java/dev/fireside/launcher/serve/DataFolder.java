package dev.fireside.launcher.serve;

import dev.fireside.engine.Refusal;
import dev.fireside.platform.access.Secrets;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;

/** The folder with the embedded database and the generated secrets, held by one process at a time. */
public final class DataFolder implements AutoCloseable {
    private final Path path;
    private final FileChannel lock;

    private DataFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    public static DataFolder take(Path path) throws IOException {
        return tryTake(path)
                .orElseThrow(() -> new Refusal(
                        Refusal.Kind.CONFLICT,
                        "data-folder-in-use",
                        "Another Fireside is using the data folder " + path
                                + ". Stop it, or give another folder with --data."));
    }

    /** Empty where another Fireside holds the folder. The system frees the lock when its process dies. */
    public static Optional<DataFolder> tryTake(Path path) throws IOException {
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw Refusal.unusable("not-a-folder", path + " is a file. Give a folder with --data.");
        }
        Path folder = Files.createDirectories(path).toRealPath();
        FileChannel lock =
                FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!locked(lock)) {
            lock.close();
            return Optional.empty();
        }
        return Optional.of(new DataFolder(folder, lock));
    }

    private static boolean locked(FileChannel lock) throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    public Path path() {
        return path;
    }

    /** The secret in a file of the folder, which is generated the first time and readable only by its owner. */
    String secret(String name) throws IOException {
        Path file = path.resolve(name);
        if (!Files.exists(file)) {
            // A temporary file is private from the start, and the move leaves no half-written secret.
            Path draft = Files.createTempFile(path, name, ".new");
            Files.writeString(draft, Secrets.generate() + "\n", StandardOpenOption.SYNC);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        }
        return Files.readString(file).strip();
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
