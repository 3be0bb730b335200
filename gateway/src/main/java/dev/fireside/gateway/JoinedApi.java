package dev.fireside.gateway;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Joins the services' OpenAPI documents into one. */
final class JoinedApi {
    private static final String INTRODUCTION = """
            Press **Authorize** and give your token. The examples work when sent in this order: define the boiler \
            `example` under *Boilers*, import history under *History*, then try any other. \
            Models and advice need days of history: upload `examples/history.csv`, which comes with Fireside.""";
    private static final List<String> FIRST_TAGS = List.of("Boilers", "History", "Models", "Condition");
    private static final List<String> LAST_TAGS = List.of("Access", "Metrics");

    private JoinedApi() {}

    /** {@code documents} is by service; one that is down has none, and the page says so. */
    static JsonNode of(Map<String, Optional<String>> documents) {
        Map<String, JsonNode> paths = new TreeMap<>();
        Map<String, JsonNode> schemas = new TreeMap<>();
        StringBuilder description = new StringBuilder(INTRODUCTION);
        documents.forEach((service, document) -> document.map(JsonMapper.shared()::readTree)
                .ifPresentOrElse(
                        tree -> {
                            tree.path("paths").forEachEntry(paths::put);
                            tree.at("/components/schemas").forEachEntry(schemas::put);
                        },
                        () -> description.append("\n\n**" + service + " is down, so its routes are missing.**")));

        ObjectNode joined = JsonMapper.shared().createObjectNode().put("openapi", "3.0.1");
        joined.putObject("info")
                .put("title", "Fireside")
                .put("version", "v1")
                .put("description", description.toString());
        joined.putArray("security").addObject().putArray("token");
        ArrayNode tags = joined.putArray("tags");
        tagsInOrder(paths).forEach(tag -> tags.addObject().put("name", tag));
        joined.putObject("paths").setAll(paths);
        ObjectNode components = joined.putObject("components");
        components
                .putObject("securitySchemes")
                .putObject("token")
                .put("type", "http")
                .put("scheme", "bearer");
        components.putObject("schemas").setAll(schemas);
        return joined;
    }

    private static Set<String> tagsInOrder(Map<String, JsonNode> paths) {
        Set<String> tags = new LinkedHashSet<>(FIRST_TAGS);
        for (String service : Service.NAMES) {
            paths.values().stream()
                    .flatMap(JsonNode::valueStream)
                    .filter(operation ->
                            operation.path("x-service").asString("").equals(service))
                    .flatMap(operation -> operation.path("tags").valueStream())
                    .map(JsonNode::asString)
                    .filter(tag -> !LAST_TAGS.contains(tag))
                    .forEach(tags::add);
        }
        tags.addAll(LAST_TAGS);
        return tags;
    }
}
