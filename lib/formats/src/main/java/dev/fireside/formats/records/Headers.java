package dev.fireside.formats.records;

import dev.fireside.engine.Refusal;
import dev.fireside.engine.Words;
import dev.fireside.formats.table.UnitText;
import dev.fireside.formats.table.Vocabulary;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Matches a table's headers to the fields of a record. */
final class Headers {
    private static final Map<String, String> SYNONYMS = Map.of(
            "sulfur",
            "sulphur",
            "hhv",
            "gcv",
            "lhv",
            "ncv",
            "totalmoisture",
            "moisture",
            "volatilematter",
            "volatile",
            "volatiles",
            "volatile",
            "percent",
            "pct");

    private final List<Field> fields;

    Headers(Class<?> record) {
        fields = Field.of(record);
    }

    /** The field that a table's time goes to. */
    Optional<Field> time() {
        return fields.stream()
                .filter(field -> field.type() == Instant.class && field.steps().size() == 1)
                .findFirst();
    }

    /** The field that a header names in full; or without its unit, where that is stated apart or is per cent. */
    Optional<Field> find(String header, boolean unitStated) {
        String plain = Vocabulary.plain(UnitText.split(header).name());
        for (Map.Entry<String, String> synonym : SYNONYMS.entrySet()) {
            plain = plain.replace(synonym.getKey(), synonym.getValue());
        }
        String wanted = plain;
        for (int fullness = 0; fullness < 3; fullness++) {
            int index = fullness;
            List<Field> matches = fields.stream()
                    .filter(field -> {
                        String spelling = field.spellings().get(index);
                        String suffix = FieldUnits.suffix(spelling);
                        String bare = spelling.substring(0, spelling.length() - suffix.length());
                        return Vocabulary.plain(spelling).equals(wanted)
                                || ((unitStated || suffix.equals("Pct"))
                                        && Vocabulary.plain(bare).equals(wanted));
                    })
                    .toList();
            if (matches.size() == 1) {
                return Optional.of(matches.get(0));
            }
        }
        return Optional.empty();
    }

    Refusal unknown(String header) {
        List<String> paths = fields.stream()
                .map(field -> field.spellings().get(1))
                .filter(path -> !path.contains("["))
                .toList();
        return Refusal.malformed(
                        "unknown-field",
                        "There is no field " + Words.quote(header) + ". " + Words.suggestion(header, paths)
                                + " Rename the column, or name it in the option ignore to leave it out.")
                .at("option", "ignore")
                .field(Words.oneLine(header));
    }
}
