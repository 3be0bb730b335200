package dev.fireside.monitoring.history;

import dev.fireside.engine.Refusal;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Lets a few requests work at once, so that memory and threads are bounded; others wait a little, or get a 503. */
final class Turnstile {
    private final Semaphore places;
    private final int mostWaiting;
    private final Duration patience;

    Turnstile(int places, int mostWaiting, Duration patience) {
        this.places = new Semaphore(places, true);
        this.mostWaiting = mostWaiting;
        this.patience = patience;
    }

    <T> T pass(Supplier<T> work) {
        try {
            if (places.getQueueLength() >= mostWaiting
                    || !places.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                throw busy();
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw busy();
        }
        try {
            return work.get();
        } finally {
            places.release();
        }
    }

    private static Refusal busy() {
        return new Refusal(
                Refusal.Kind.OVERLOADED,
                "overloaded",
                "Too much history is on its way. Nothing was stored; send it again.");
    }
}
