package dev.fireside.e2e.durability;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fireside.e2e.support.Api;
import dev.fireside.e2e.support.Examples;
import dev.fireside.e2e.support.SharedFireside;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected: an import is all or nothing, so the rows before a break are not stored, though they make a valid file. */
class BrokenUploadTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Content-Length: 400000\r\n\r\n",
                "Content-Length: 40000000\r\n\r\n",
                "Transfer-Encoding: chunked\r\n\r\n61a80\r\n"
            })
    void anUploadThatBreaksOffStoresNothing(String framing) throws IOException {
        Api api = SharedFireside.api();
        String boiler = api.newBoiler(Map.of("name", "Broken off", "timeZone", "UTC"));
        String rows = Examples.history(0, 0.5);

        try (Socket socket = new Socket(api.url().getHost(), api.url().getPort())) {
            socket.getOutputStream()
                    .write(("POST /api/v1" + boiler + "/history HTTP/1.1\r\nHost: fireside\r\nAuthorization: Bearer "
                                    + api.token() + "\r\n" + framing + rows)
                            .getBytes(StandardCharsets.UTF_8));
            socket.shutdownOutput();
            assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .startsWith("HTTP/1.1 400");
        }

        var whole = api.post(boiler + "/history", rows).ok();
        assertThat(whole.path("samplesChanged").asLong())
                .isGreaterThanOrEqualTo(whole.path("valuesStored").asLong());
    }
}
