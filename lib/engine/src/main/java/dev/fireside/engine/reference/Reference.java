package dev.fireside.engine.reference;

import java.util.List;

/**
 * What a source finds for one situation.
 *
 * @param exhaustKPerExcessAirPct how the undiluted exhaust warms with excess air; 0 where the source cannot tell
 * @param wanted the design's steam temperatures, where a calculation may fall short of them
 */
record Reference(Values values, double exhaustKPerExcessAirPct, Values wanted, List<String> notes) {
    static final Reference NONE = of(Values.UNKNOWN);

    static Reference of(Values values, String... notes) {
        return new Reference(values, 0, Values.UNKNOWN, List.of(notes));
    }

    /**
     * The values to judge actual ones by. Burner tilt and gas recirculation are not calculated, so steam that is hotter
     * than calculated, and no hotter than wanted, shows what is attainable and is no saving.
     */
    Values against(Values actual) {
        return Values.of(parameter -> wanted.has(parameter) && actual.has(parameter)
                ? Math.max(values.get(parameter), Math.min(actual.get(parameter), wanted.get(parameter)))
                : values.get(parameter));
    }
}
