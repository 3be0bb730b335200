package dev.fireside.launcher.report;

import java.util.List;

/** Rows of cells that are already formatted; the header carries the units. */
public record Table(String caption, List<String> header, List<List<String>> rows) {}
