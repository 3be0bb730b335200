package dev.fireside.platform.web;

/**
 * Marks a record whose array components are parallel columns, the first being {@code Instant[] time}. It is answered as
 * JSON or, on {@code Accept: text/csv}, as a table of those columns and of any map of further ones.
 */
public interface SeriesTable {}
