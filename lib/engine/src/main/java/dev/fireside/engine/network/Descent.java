package dev.fireside.engine.network;

/** A way to improve weights, one pass over the samples at a time. */
interface Descent {

    /** Changes the weights in place; false where it can improve them no further. */
    boolean epoch(double[] weights);
}
