package dev.fireside.e2e.support;

import java.time.Duration;
import java.util.concurrent.Callable;
import org.awaitility.Awaitility;

/** Waits for something that must happen. The limit only stops a hung test: no test is about speed. */
public final class Patience {
    private Patience() {}

    public static void until(String what, Callable<Boolean> happened) {
        Awaitility.await(what)
                .atMost(Duration.ofMinutes(4))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(50))
                .pollInSameThread()
                .until(happened);
    }
}
