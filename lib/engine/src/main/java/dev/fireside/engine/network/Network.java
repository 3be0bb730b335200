package dev.fireside.engine.network;

/**
 * A trained network with one hidden layer of tanh neurons and one linear output. It can be stored as it is.
 *
 * @param weights for each hidden neuron its input weights and its threshold, then the output's weights and threshold
 */
public record Network(Scaling inputs, Scaling output, int hidden, double[] weights) {

    /** Takes and gives values in the units of the samples it was trained on. */
    public double predict(double[] row) {
        return output.restore(0, new Layers(row.length, hidden).forward(weights, inputs.scale(row)));
    }
}
