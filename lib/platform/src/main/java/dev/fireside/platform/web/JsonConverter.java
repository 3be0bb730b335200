package dev.fireside.platform.web;

import dev.fireside.formats.json.Json;
import java.io.IOException;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractGenericHttpMessageConverter;
import org.springframework.util.StreamUtils;

/** Reads a body as strict JSON whatever it calls itself, and writes answers. */
final class JsonConverter extends AbstractGenericHttpMessageConverter<Object> {
    JsonConverter() {
        super(MediaType.APPLICATION_JSON);
    }

    @Override
    protected boolean canRead(@Nullable MediaType mediaType) {
        return true;
    }

    @Override
    public Object read(Type type, @Nullable Class<?> controller, HttpInputMessage request) throws IOException {
        return Json.bind(Json.parse(Bodies.read(request.getBody())), type);
    }

    @Override
    protected Object readInternal(Class<?> type, HttpInputMessage request) throws IOException {
        return read(type, null, request);
    }

    @Override
    protected void writeInternal(Object answer, @Nullable Type type, HttpOutputMessage response) throws IOException {
        Json.MAPPER.writeValue(StreamUtils.nonClosing(response.getBody()), answer);
    }
}
