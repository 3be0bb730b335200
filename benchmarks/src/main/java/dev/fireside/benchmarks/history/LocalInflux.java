package dev.fireside.benchmarks.history;

import dev.fireside.engine.Refusal;
import dev.fireside.formats.json.Json;
import dev.fireside.launcher.client.JavaProcess;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import tools.jackson.databind.JsonNode;

/** Debian's InfluxDB 1 on loopback, reporting to nobody, and syncing its log before it answers a write. */
final class LocalInflux implements AutoCloseable {
    private static final String CONFIGURATION = """
            reporting-disabled = true
            reporting-enabled = false
            bind-address = "127.0.0.1:%2$d"
            [meta]
            dir = '%1$s/meta'
            [data]
            dir = '%1$s/data'
            wal-dir = '%1$s/wal'
            wal-fsync-delay = "0s"
            [monitor]
            store-enabled = false
            [http]
            bind-address = "127.0.0.1:%3$d"
            log-enabled = false
            write-timeout = "60s"
            [coordinator]
            write-timeout = "60s"
            """;

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final int port = JavaProcess.freePort();
    private final Process process;

    LocalInflux(Path folder) throws IOException, InterruptedException {
        Path configuration = Files.writeString(
                Files.createDirectories(folder).resolve("influxdb.conf"),
                CONFIGURATION.formatted(folder, JavaProcess.freePort(), port));
        ProcessBuilder builder = new ProcessBuilder("influxd", "-config", configuration.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("INFLUXDB_"));
        try {
            process = builder.start();
        } catch (IOException absent) {
            throw Refusal.notFound("no-influxdb", "influxd is not on the PATH. Install Debian's package influxdb.");
        }
        for (int tries = 0; !isReady(); tries++) {
            if (!process.isAlive() || tries > 600) {
                close();
                throw new IOException("InfluxDB did not come up:\n" + Files.readString(folder.resolve("log")));
            }
            Thread.sleep(100);
        }
    }

    private boolean isReady() throws IOException, InterruptedException {
        try {
            return query("show databases").has("results");
        } catch (ConnectException notListening) {
            return false;
        }
    }

    JsonNode query(String statement) throws IOException, InterruptedException {
        return post("/query?db=plant&q=" + URLEncoder.encode(statement, StandardCharsets.UTF_8), new byte[0]);
    }

    void write(byte[] lines) throws IOException, InterruptedException {
        post("/write?db=plant&precision=s", lines);
    }

    private JsonNode post(String path, byte[] body) throws IOException, InterruptedException {
        HttpResponse<String> answer = http.send(
                HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                        .POST(HttpRequest.BodyPublishers.ofByteArray(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        if (answer.statusCode() >= 300) {
            throw new IOException("InfluxDB answered " + answer.statusCode() + ": " + answer.body());
        }
        return Json.MAPPER.readTree(answer.body());
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
