package dev.fireside.formats.records;

import java.util.List;
import java.util.Map;

/**
 * The records of an upload.
 *
 * @param notes what was left out or assumed, for the user to see
 * @param single true where the upload was one JSON object, not an array or a table
 * @param units by field, the unit that a table stated for it, as written
 */
public record Records<T>(List<T> items, List<String> notes, boolean single, Map<String, String> units) {}
