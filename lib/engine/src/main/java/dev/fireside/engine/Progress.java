package dev.fireside.engine;

/** Told how far a long calculation has come. It may throw to cancel the work, so do not catch around it. */
@FunctionalInterface
public interface Progress {
    Progress IGNORED = (share, step) -> {};

    /** {@code share} runs from 0 to 1; {@code step} says in a few words what is being done. */
    void report(double share, String step);

    /** The progress of a part of the work that runs from one share of the whole to another. */
    default Progress part(double from, double to) {
        return (share, step) -> report(from + share * (to - from), step);
    }
}
