package dev.fireside.platform.status;

/** A bean that brings its gauges up to date each time the metrics are read. */
@FunctionalInterface
public interface BeforeScrape {
    void refresh();
}
