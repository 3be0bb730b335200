package dev.fireside.benchmarks;

/** Times a piece of work. */
public final class Stopwatch {
    /** Work that may fail. */
    @FunctionalInterface
    public interface Work {
        void run() throws Exception;
    }

    private Stopwatch() {}

    public static double seconds(Work work) throws Exception {
        long startNs = System.nanoTime();
        work.run();
        return (System.nanoTime() - startNs) / 1e9;
    }
}
