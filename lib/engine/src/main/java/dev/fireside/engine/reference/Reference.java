package dev.fireside.engine.reference;

import java.util.List;

/**
 * What a source finds for one situation.
 *
 * @param exhaustKPerExcessAirPct how the undiluted exhaust warms with excess air; 0 where the source cannot tell
 */
record Reference(Values values, double exhaustKPerExcessAirPct, List<String> notes) {
    static final Reference NONE = of(Values.UNKNOWN);

    static Reference of(Values values, String... notes) {
        return new Reference(values, 0, List.of(notes));
    }
}
