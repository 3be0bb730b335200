package dev.fireside.e2e.history;

import dev.fireside.e2e.support.Api;
import dev.fireside.e2e.support.SharedFireside;
import java.util.Map;
import java.util.StringJoiner;
import tools.jackson.databind.JsonNode;

/** A new boiler with no signals, and its history in a short form. */
record Recorded(Api api, String path) {
    static Recorded create() {
        Api api = SharedFireside.api();
        return new Recorded(api, api.newBoiler(Map.of("name", "History", "timeZone", "UTC")));
    }

    String id() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    Api.Answer upload(Object file, String... headers) {
        return api.post(path + "/history", file, headers);
    }

    Api.Answer feed(String lines) {
        return api.post("/api/v2/write?precision=s&bucket=" + id(), lines, "Content-Type", "text/plain");
    }

    /** As in "A 08:00=1.5 08:01=null; B 05-15T09:00=2.0", leaving out the year 2025 and the day 14 May. */
    String brief() {
        StringJoiner tags = new StringJoiner("; ");
        for (JsonNode series : api.get(path + "/history").ok().path("series")) {
            StringBuilder text = new StringBuilder(series.path("tag").asString());
            for (int i = 0; i < series.path("time").size(); i++) {
                String time = series.path("time").get(i).asString().replaceAll("^2025-(05-14T)?|(:00)?Z$", "");
                text.append(" " + time + "=" + series.path("value").get(i));
            }
            tags.add(text);
        }
        return tags.toString();
    }
}
