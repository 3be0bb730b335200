package dev.fireside.e2e.browser;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.fireside.e2e.support.TestDatabases;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.springframework.util.FileSystemUtils;

/** One headless Chromium for all the tests of a run. It comes from the PATH, and reaches nothing but loopback. */
record Chromium(ChromeDriver driver, Path downloads) implements AutoCloseable {
    /** Selenium warns that it has no DevTools bindings for a newer browser, and none are used. */
    private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

    private static Chromium shared;

    static synchronized Chromium shared() {
        if (shared == null) {
            Optional<File> browser = onPath("chromium", "chromium-browser", "google-chrome");
            Optional<File> driver = onPath("chromedriver");
            if (browser.isEmpty() || driver.isEmpty()) {
                String reason = "The browser tests need chromium and chromedriver on the PATH.";
                return Boolean.parseBoolean(System.getenv("FIRESIDE_REQUIRE_BROWSER")) ? fail(reason) : abort(reason);
            }
            shared = TestDatabases.closeAtEnd(start(browser.get(), driver.get()));
        }
        return shared;
    }

    private static Chromium start(File browser, File driver) {
        SELENIUM_LOG.setLevel(Level.SEVERE);
        Path downloads = temporaryFolder();
        ChromeOptions options = new ChromeOptions()
                .setBinary(browser)
                .addArguments(
                        "--headless",
                        "--window-size=1440,1000",
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-dev-shm-usage",
                        "--no-first-run",
                        "--no-proxy-server",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")
                .setExperimentalOption(
                        "prefs",
                        Map.of(
                                "download.default_directory",
                                downloads.toString(),
                                "profile.default_content_setting_values.automatic_downloads",
                                1));
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
        var service = new ChromeDriverService.Builder()
                .usingDriverExecutable(driver)
                // Not the zone of any boiler in the tests, and one with daylight saving.
                .withEnvironment(Map.of("TZ", "America/Denver"))
                .build();
        return new Chromium(new ChromeDriver(service, options), downloads);
    }

    private static Optional<File> onPath(String... names) {
        return Arrays.stream(names)
                .flatMap(name -> Arrays.stream(
                                System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                        .map(folder -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }

    private static Path temporaryFolder() {
        try {
            return Files.createTempDirectory("fireside-downloads");
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    @Override
    public void close() {
        driver.quit();
        FileSystemUtils.deleteRecursively(downloads.toFile());
    }
}
