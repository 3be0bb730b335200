package dev.fireside.launcher.demo;

import dev.fireside.engine.Words;
import dev.fireside.launcher.client.ApiClient;
import java.time.Clock;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Loads simulated boilers into a Fireside through its public API, and keeps them running until it is closed. */
public final class Demo implements AutoCloseable {
    private static final long PAUSE_MS = 1500;

    private final List<DemoBoiler> boilers;
    private final Consumer<String> progress;
    private final ExecutorService threads = Executors.newCachedThreadPool();

    /** {@code progress} is given lines for a person to read. */
    public Demo(ApiClient api, Clock clock, Consumer<String> progress) {
        this.progress = progress;
        boilers = Exhibit.all().stream()
                .map(exhibit -> new DemoBoiler(exhibit, api, clock))
                .toList();
    }

    /** Returns once every boiler has its history and models; throws {@link CancellationException} if closed first. */
    public void start() {
        progress.accept("Simulating the boilers");
        try {
            CompletableFuture.allOf(boilers.stream()
                            .map(boiler -> CompletableFuture.runAsync(
                                    () -> boiler.load(line -> progress.accept("  " + boiler.name() + ": " + line)),
                                    threads))
                            .toArray(CompletableFuture[]::new))
                    .join();
            threads.execute(this::keepRunning);
        } catch (CompletionException | RejectedExecutionException fault) {
            if (threads.isShutdown()) {
                throw new CancellationException("The demo was stopped");
            }
            throw fault.getCause() instanceof RuntimeException cause ? cause : fault;
        }
    }

    /** One boiler's trouble, such as having been deleted, is told once and does not stop the others. */
    private void keepRunning() {
        Set<DemoBoiler> troubled = new HashSet<>();
        try {
            while (!threads.isShutdown()) {
                for (DemoBoiler boiler : boilers) {
                    try {
                        boiler.advance();
                        troubled.remove(boiler);
                    } catch (RuntimeException fault) {
                        if (!threads.isShutdown() && troubled.add(boiler)) {
                            progress.accept("The " + boiler.name() + " cannot send its readings: "
                                    + Words.oneLine(String.valueOf(fault.getMessage())));
                        }
                    }
                }
                Thread.sleep(PAUSE_MS);
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        threads.shutdownNow();
        try {
            threads.awaitTermination(30, TimeUnit.SECONDS);
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }
}
