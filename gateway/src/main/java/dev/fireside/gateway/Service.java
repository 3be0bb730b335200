package dev.fireside.gateway;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ClassPathResource;

/** One of the services behind the gateway, and its copies. */
public final class Service {
    /** The first takes every route under {@code /api} that no other lists. */
    public static final List<String> NAMES =
            List.of("monitoring-service", "optimization-service", "fuel-efficiency-service", "reference-value-service");

    private static final int FIRST_PORT = 8081;
    private static final long SHUN_NS = 5_000_000_000L;

    private final String name;
    private final Environment settings;
    private final AtomicInteger turn = new AtomicInteger();
    private final Map<URI, Long> failedAtNs = new ConcurrentHashMap<>();

    private Service(String name, Environment settings) {
        this.name = name;
        this.settings = settings;
    }

    static List<Service> all(Environment settings) {
        return NAMES.stream().map(name -> new Service(name, settings)).toList();
    }

    /** The setting that lists a service's copies, joined by commas: {@code FIRESIDE_MONITORING_SERVICE_URL}. */
    public static String urlSetting(String name) {
        return "FIRESIDE_" + name.toUpperCase(Locale.ROOT).replace('-', '_') + "_URL";
    }

    String name() {
        return name;
    }

    /** The path patterns that go to this service. */
    List<String> paths() {
        if (name.equals(NAMES.get(0))) {
            return List.of("/api/**");
        }
        try {
            String listed = new ClassPathResource("routes/" + name + ".txt").getContentAsString(StandardCharsets.UTF_8);
            return (listed + "\n/api/v1/metrics/" + name)
                    .lines()
                    .filter(line -> line.startsWith("/"))
                    .toList();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** The copies in the order to try them: by turns, and those that lately failed last. */
    List<URI> copies() {
        String urls = settings.getProperty(urlSetting(name), "http://127.0.0.1:" + (FIRST_PORT + NAMES.indexOf(name)));
        List<URI> copies = new ArrayList<>(Arrays.stream(urls.split(","))
                .map(String::strip)
                .map(URI::create)
                .toList());
        Collections.rotate(copies, turn.getAndIncrement() % copies.size());
        long now = System.nanoTime();
        failedAtNs.values().removeIf(failed -> now - failed > SHUN_NS);
        copies.sort(Comparator.comparing(failedAtNs::containsKey));
        return copies;
    }

    void failed(URI copy) {
        failedAtNs.put(copy, System.nanoTime());
    }
}
