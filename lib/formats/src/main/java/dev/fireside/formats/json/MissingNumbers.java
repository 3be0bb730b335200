package dev.fireside.formats.json;

import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.module.SimpleModule;

/** Writes NaN and the infinities, which JSON lacks, as null. */
final class MissingNumbers extends SimpleModule {
    private static final long serialVersionUID = 1L;

    MissingNumbers() {
        ValueSerializer<Double> single = new ValueSerializer<>() {
            @Override
            public void serialize(Double value, JsonGenerator out, SerializationContext context) {
                write(value, out);
            }
        };
        addSerializer(Double.class, single);
        addSerializer(double.class, single);
        addSerializer(double[].class, new ValueSerializer<>() {
            @Override
            public void serialize(double[] values, JsonGenerator out, SerializationContext context) {
                out.writeStartArray();
                for (double value : values) {
                    write(value, out);
                }
                out.writeEndArray();
            }
        });
    }

    private static void write(double value, JsonGenerator out) {
        if (Double.isFinite(value)) {
            out.writeNumber(value);
        } else {
            out.writeNull();
        }
    }
}
