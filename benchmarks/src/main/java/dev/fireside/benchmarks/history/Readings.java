package dev.fireside.benchmarks.history;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Random;

/** Made-up history: 40 tags a minute, each a daily swing with noise in its three decimals. */
final class Readings {
    static final int TAGS = 40;
    static final int YEAR = 525_600;
    static final long START_S = Instant.parse("2025-01-01T00:00:00Z").getEpochSecond();

    /** No whole number of days, so that no two days are alike. */
    private static final int CYCLE = 10_007;

    private final double[][] values = new double[CYCLE][TAGS];
    private final String[][] texts = new String[CYCLE][TAGS];

    Readings() {
        Random random = new Random(1);
        for (int minute = 0; minute < CYCLE; minute++) {
            for (int tag = 0; tag < TAGS; tag++) {
                double swing = 0.2 * Math.sin(2 * Math.PI * minute / 1440 + tag);
                double value = 20 * (tag + 1) * (1 + swing + 0.002 * random.nextGaussian());
                values[minute][tag] = Math.rint(1000 * value) / 1000;
                texts[minute][tag] = String.valueOf(values[minute][tag]);
            }
        }
    }

    static String name(int tag) {
        return "UNIT1.TAG" + tag;
    }

    static long epochS(int minute) {
        return START_S + 60L * minute;
    }

    double value(int minute, int tag) {
        return values[minute % CYCLE][tag];
    }

    String text(int minute, int tag) {
        return texts[minute % CYCLE][tag];
    }

    Path writeCsv(Path file, int minutes) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("time");
            for (int tag = 0; tag < TAGS; tag++) {
                out.write("," + name(tag));
            }
            for (int minute = 0; minute < minutes; minute++) {
                out.write("\n" + Instant.ofEpochSecond(epochS(minute)) + "," + String.join(",", texts[minute % CYCLE]));
            }
        }
        return file;
    }

    static void requireStored(long stored, long sent) {
        if (stored != sent) {
            throw new IllegalStateException(stored + " values were stored of " + sent);
        }
    }
}
