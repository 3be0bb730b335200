package dev.fireside.platform.web;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.util.StreamUtils;
import tools.jackson.core.io.NumberOutput;

/** CSV that is safe to open in a spreadsheet: text that would be taken for a formula is led by an apostrophe. */
public final class CsvOutput implements AutoCloseable {
    public static final MediaType CSV = new MediaType("text", "csv", StandardCharsets.UTF_8);
    /** Also after a separator that another locale's spreadsheet would split at. */
    private static final Pattern FORMULA = Pattern.compile("(^|[;\\t\\r\\n])(?=[\\s\"]*[=+\\-@＝＋－＠])");

    private final CsvWriter csv;

    public CsvOutput(OutputStream out) {
        csv = CsvWriter.builder().build(StreamUtils.nonClosing(out), StandardCharsets.UTF_8);
    }

    /** Null and NaN give an empty cell. */
    public void row(List<? extends @Nullable Object> cells) {
        csv.writeRecord(cells.stream().map(CsvOutput::cell).toList());
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof Double number && Double.isFinite(number)) {
            // Double.toString takes several times as long on JDK 17.
            return NumberOutput.toString(number, true);
        }
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? number.toString() : "";
        }
        if (value instanceof CharSequence text) {
            return FORMULA.matcher(text).replaceAll("$1'");
        }
        return value == null ? "" : value.toString();
    }

    @Override
    public void close() throws IOException {
        csv.close();
    }
}
