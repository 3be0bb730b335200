package dev.fireside.platform.web;

import dev.fireside.engine.Refusal;
import java.io.IOException;
import java.io.InputStream;

/** Request bodies that are read whole. */
public final class Bodies {
    private static final int MOST_MIB = 16;

    private Bodies() {}

    public static byte[] read(InputStream body) throws IOException {
        int most = MOST_MIB << 20;
        byte[] bytes = body.readNBytes(most + 1);
        if (bytes.length > most) {
            throw Refusal.tooLarge("body-too-large", "The body is over " + MOST_MIB + " MiB. Send less at a time.");
        }
        return bytes;
    }
}
