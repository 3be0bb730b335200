package dev.fireside.formats;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays the fuzzer's seeds and what it has found. Each input's folder names its target. */
class FuzzInputsTest {
    private static final Path INPUTS =
            Path.of(System.getProperty("fireside.root", "../.."), "lib/formats/src/test/resources/fuzz");

    static List<Path> inputs() throws IOException {
        try (Stream<Path> files = Files.walk(INPUTS)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void isReadOrRefused(Path input) {
        assertThatCode(() -> FuzzTargets.run(input.getParent().getFileName().toString(), Files.readAllBytes(input)))
                .doesNotThrowAnyException();
    }
}
