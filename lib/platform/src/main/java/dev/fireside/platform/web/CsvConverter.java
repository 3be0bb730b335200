package dev.fireside.platform.web;

import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.util.ReflectionUtils;

/** Writes a {@link SeriesTable} as CSV. */
final class CsvConverter extends AbstractHttpMessageConverter<SeriesTable> {
    CsvConverter() {
        super(CsvOutput.CSV);
    }

    @Override
    protected boolean supports(Class<?> type) {
        return SeriesTable.class.isAssignableFrom(type);
    }

    @Override
    protected boolean canRead(@Nullable MediaType mediaType) {
        return false;
    }

    @Override
    protected SeriesTable readInternal(Class<? extends SeriesTable> type, HttpInputMessage request) {
        throw new HttpMessageNotReadableException("A series table is only ever an answer", request);
    }

    @Override
    protected void writeInternal(SeriesTable table, HttpOutputMessage response) throws IOException {
        Map<String, Object> columns = columns(table);
        int rows = columns.values().stream().mapToInt(Array::getLength).min().orElse(0);
        try (CsvOutput csv = new CsvOutput(response.getBody())) {
            csv.row(List.copyOf(columns.keySet()));
            List<@Nullable Object> cells = new ArrayList<>();
            for (int row = 0; row < rows; row++) {
                cells.clear();
                for (Object column : columns.values()) {
                    cells.add(Array.get(column, row));
                }
                csv.row(cells);
            }
        }
    }

    private static Map<String, Object> columns(SeriesTable table) {
        Map<String, Object> columns = new LinkedHashMap<>();
        for (RecordComponent component : table.getClass().getRecordComponents()) {
            Method accessor = component.getAccessor();
            ReflectionUtils.makeAccessible(accessor);
            Object value = ReflectionUtils.invokeMethod(accessor, table);
            if (value instanceof Map<?, ?> further) {
                further.forEach((name, column) -> addIfArray(columns, name.toString(), column));
            } else {
                addIfArray(columns, component.getName(), value);
            }
        }
        return columns;
    }

    private static void addIfArray(Map<String, Object> columns, String name, @Nullable Object value) {
        if (value != null && value.getClass().isArray()) {
            columns.put(name, value);
        }
    }
}
