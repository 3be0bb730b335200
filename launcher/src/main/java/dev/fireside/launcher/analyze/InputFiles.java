package dev.fireside.launcher.analyze;

import dev.fireside.engine.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks a command's paths before any work is done. */
final class InputFiles {
    private InputFiles() {}

    /** The inputs must be files, and the output must be none of them and lie in a folder that exists. */
    static void require(List<Path> inputs, @Nullable Path output) throws IOException {
        for (Path input : inputs) {
            if (!Files.exists(input)) {
                throw new NoSuchFileException(input.toString());
            }
            if (Files.isDirectory(input)) {
                throw Refusal.unusable("not-a-file", input + " is a folder. Name the files in it.");
            }
            if (output != null && Files.exists(output) && Files.isSameFile(input, output)) {
                throw Refusal.unusable("would-overwrite", "--out names the input " + input + ". Give another path.");
            }
        }
        Path folder = output == null ? null : output.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            throw new NoSuchFileException(folder.toString());
        }
    }
}
