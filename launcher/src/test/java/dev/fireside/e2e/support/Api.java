package dev.fireside.e2e.support;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fireside.formats.json.Json;
import dev.fireside.launcher.client.ApiClient;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.net.http.HttpResponse;
import java.util.UUID;
import tools.jackson.databind.JsonNode;

/** Calls a Fireside as a user would. A path is under /api/v1 unless it starts with /api or is one of the gateway's. */
public record Api(URI url, String token) {
    /** An answer of any status. */
    public record Answer(int status, String text, HttpHeaders headers) {
        public JsonNode json() {
            return Json.MAPPER.readTree(text);
        }

        /** The body of an answer that must have succeeded. */
        public JsonNode ok() {
            assertThat(status).as(text).isBetween(200, 299);
            return json();
        }

        /** The problem of an answer that must have been refused with this status. */
        public JsonNode refused(int expected) {
            assertThat(status).as(text).isEqualTo(expected);
            assertThat(header("Content-Type")).startsWith("application/problem+json");
            return json();
        }

        public String header(String name) {
            return String.join(", ", headers.allValues(name));
        }
    }

    public Api as(String otherToken) {
        return new Api(url, otherToken);
    }

    public Answer get(String path, String... headers) {
        return send("GET", path, null, headers);
    }

    /** A body is sent as it is if it is text or bytes, and otherwise as JSON. Headers come as name, value. */
    public Answer post(String path, Object body, String... headers) {
        return send("POST", path, body, headers);
    }

    public Answer put(String path, Object body, String... headers) {
        return send("PUT", path, body, headers);
    }

    public Answer delete(String path) {
        return send("DELETE", path, null);
    }

    public Answer send(String method, String path, Object body, String... headers) {
        HttpResponse<String> response =
                new ApiClient(url, token).send(method, path, body, HttpResponse.BodyHandlers.ofString(), headers);
        return new Answer(response.statusCode(), response.body(), response.headers());
    }

    /** Defines a boiler under a new id and returns its path, {@code /boilers/ID}. */
    public String newBoiler(Object definition) {
        String path = "/boilers/test-" + UUID.randomUUID().toString().substring(0, 8);
        put(path, definition).ok();
        return path;
    }

    /** Calibrates on all history and returns the finished calibration, which must be DONE. */
    public JsonNode calibrate(String boiler) {
        JsonNode run = awaitEnd(boiler, post(boiler + "/calibrations", "{}").ok());
        assertThat(run.path("state").asString()).as(run.toString()).isEqualTo("DONE");
        return run;
    }

    public JsonNode awaitEnd(String boiler, JsonNode calibration) {
        String path = boiler + "/calibrations/" + calibration.path("id").asString();
        Patience.until("the calibration ends", () -> get(path).ok().hasNonNull("finishedAt"));
        return get(path).ok();
    }
}
