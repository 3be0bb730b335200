package dev.fireside.referencevalue.request;

import dev.fireside.formats.json.Json;
import dev.fireside.platform.upload.Uploads;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import tools.jackson.databind.node.ObjectNode;

/** Binds a query to a record by the rules of a JSON body, so that a mistake is explained in the same way. */
@Configuration(proxyBeanMethods = false)
class QueryRecords implements HandlerMethodArgumentResolver, WebMvcConfigurer {
    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(this);
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.hasParameterAnnotation(ParameterObject.class);
    }

    @Override
    public Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        Map<String, String> query =
                Uploads.query(Objects.requireNonNull(request.getNativeRequest(HttpServletRequest.class)));
        ObjectNode tree = Json.MAPPER.createObjectNode();
        for (RecordComponent component : parameter.getParameterType().getRecordComponents()) {
            String name = component.getName();
            String text = query.getOrDefault(name, "").strip();
            if (Number.class.isAssignableFrom(component.getType())
                    && text.matches("[-+]?(\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})([eE][-+]?\\d{1,3})?")) {
                tree.put(name, new BigDecimal(text));
            } else if (component.getType() == Boolean.class && text.matches("true|false")) {
                tree.put(name, Boolean.parseBoolean(text));
            } else if (!text.isEmpty()) {
                tree.put(name, text);
            }
        }
        return Json.bind(tree, parameter.getParameterType());
    }
}
