package dev.fireside.e2e.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;

/** The simulated boiler in the checkout's examples folder. */
public final class Examples {
    private Examples() {}

    public static String definition() {
        return read("boiler.json");
    }

    public static String history() {
        return read("history.csv");
    }

    /** The header, and the rows from one share of the history to another. */
    public static String history(double fromShare, double toShare) {
        List<String> lines = history().lines().toList();
        int rows = lines.size() - 1;
        return lines.subList(1 + (int) (fromShare * rows), 1 + (int) (toShare * rows)).stream()
                .collect(Collectors.joining("\n", lines.get(0) + "\n", "\n"));
    }

    /** A new boiler with the whole history and a model; returns its path. */
    public static String calibrated(Api api) {
        String boiler = api.newBoiler(definition());
        api.post(boiler + "/history", history()).ok();
        api.calibrate(boiler);
        return boiler;
    }

    public static String read(String name) {
        try {
            return Files.readString(SharedFireside.ROOT.resolve("examples").resolve(name));
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
