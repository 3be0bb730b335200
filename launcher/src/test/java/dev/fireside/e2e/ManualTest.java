package dev.fireside.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.fireside.e2e.support.Api;
import dev.fireside.e2e.support.SharedFireside;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's requests are run as a reader would paste them: each {@code sh} block that starts with curl. */
class ManualTest {
    private static final Pattern REQUESTS = Pattern.compile("(?s)```sh\\n(curl .*?)```");
    private static final Pattern LOCAL_LINK = Pattern.compile("\\]\\(([^):#]+)(#[^)]*)?\\)");

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(SharedFireside.ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(SharedFireside.ROOT.resolve("README.md")), docs.sorted())
                    .filter(page -> page.toString().endsWith(".md"))
                    .toList();
        }
    }

    static Stream<Path> pagesWithRequests() throws IOException {
        return pages().stream().filter(page -> REQUESTS.matcher(text(page)).find());
    }

    @ParameterizedTest
    @MethodSource("pagesWithRequests")
    void requestsWork(Path page) throws IOException, InterruptedException {
        assumeTrue(onPath("curl") && onPath("sh"), "curl or sh is not on the PATH");
        Api api = SharedFireside.api();
        for (String request : REQUESTS.matcher(text(page))
                .results()
                .map(block -> block.group(1))
                .toList()) {
            assertThat(request).as("a request that can fail").contains("--fail");
            ProcessBuilder shell = new ProcessBuilder("sh", "-ec", request)
                    .directory(SharedFireside.ROOT.toFile())
                    .redirectErrorStream(true);
            shell.environment().put("FIRESIDE", api.url().toString());
            shell.environment().put("TOKEN", api.token());
            shell.environment().put("no_proxy", "*");
            Process process = shell.start();
            String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(process.waitFor()).as("%s%n%.600s", request, printed).isZero();
        }
    }

    @Test
    void linksLeadSomewhereAndTheReadmeListsEveryPage() throws IOException {
        String readme = text(pages().get(0));
        for (Path page : pages()) {
            LOCAL_LINK
                    .matcher(text(page))
                    .results()
                    .forEach(link ->
                            assertThat(page.resolveSibling(link.group(1))).exists());
            if (!page.endsWith("README.md")) {
                assertThat(readme).contains("docs/" + page.getFileName());
            }
        }
    }

    private static boolean onPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }

    private static String text(Path page) {
        try {
            return Files.readString(page);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
