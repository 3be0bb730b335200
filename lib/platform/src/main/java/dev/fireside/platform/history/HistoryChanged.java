package dev.fireside.platform.history;

/** Published once an import or a feed's write has been committed. */
public record HistoryChanged(String boilerId, boolean fromFile) {}
