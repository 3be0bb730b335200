package dev.fireside.formats.records;

import java.util.List;

/**
 * The records of an upload.
 *
 * @param notes what was left out or assumed, for the user to see
 * @param single true where the upload was one JSON object, not an array or a table
 */
public record Records<T>(List<T> items, List<String> notes, boolean single) {}
