package dev.fireside.engine.reference;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** A value for each parameter; NaN where it is not known. */
final class Values {
    static final Values UNKNOWN = of(parameter -> Double.NaN);

    private final double[] values;

    private Values(double[] values) {
        this.values = values;
    }

    static Values of(ToDoubleFunction<Parameter> value) {
        return new Values(Arrays.stream(Parameter.values()).mapToDouble(value).toArray());
    }

    double get(Parameter parameter) {
        return values[parameter.ordinal()];
    }

    boolean has(Parameter parameter) {
        return !Double.isNaN(get(parameter));
    }

    Values with(Parameter parameter, double value) {
        double[] changed = values.clone();
        changed[parameter.ordinal()] = value;
        return new Values(changed);
    }

    /** These values, with the others' where these have none. */
    Values or(Values others) {
        return of(parameter -> has(parameter) ? get(parameter) : others.get(parameter));
    }

    Map<Parameter, Double> asMap() {
        Map<Parameter, Double> map = new EnumMap<>(Parameter.class);
        Arrays.stream(Parameter.values()).forEach(parameter -> map.put(parameter, get(parameter)));
        return map;
    }
}
