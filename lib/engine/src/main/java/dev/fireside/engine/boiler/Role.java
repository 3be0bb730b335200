package dev.fireside.engine.boiler;

/** The part that a signal plays. {@code toString()} gives its name in a definition. */
public interface Role {
    Quantity quantity();
}
