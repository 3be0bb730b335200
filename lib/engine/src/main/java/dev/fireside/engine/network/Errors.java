package dev.fireside.engine.network;

/** Mean absolute error and mean absolute percentage error, (12) and (14) of Xu et al., and the root mean square. */
public record Errors(double meanAbsolute, double meanAbsolutePct, double rootMeanSquare) {

    /** NaN where there are no targets. */
    public static Errors of(double[] predicted, double[] targets) {
        double absolute = 0;
        double relative = 0;
        double squares = 0;
        for (int i = 0; i < targets.length; i++) {
            double error = predicted[i] - targets[i];
            absolute += Math.abs(error);
            relative += Math.abs(error / targets[i]);
            squares += error * error;
        }
        int count = targets.length;
        return new Errors(absolute / count, 100 * relative / count, Math.sqrt(squares / count));
    }
}
