package dev.fireside.engine.reference;

import dev.fireside.engine.Refusal;
import dev.fireside.engine.Require;
import dev.fireside.engine.UsualKeys;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Carbon in fly ash, measured at a known load and excess air.
 *
 * @param oxygenDryPct before the air preheater, in place of {@code excessAirPct}
 * @param inputs further quantities that the network may use, by any names
 */
public record FlyAshTest(
        double loadPct,
        @Nullable Double excessAirPct,
        @Nullable Double oxygenDryPct,
        double flyAshCarbonPct,
        // A column headed "Carbon" or "Oxygen" may be the ash's or the gas's, so those need their exact names.
        @UsualKeys({"volatilePct", "ashPct", "moisturePct", "sulphurPct", "ncvKjPerKg"})
        Map<String, Double> inputs) {

    public FlyAshTest {
        Require.between("loadPct", loadPct, 15, 125);
        Require.between("excessAirPct", excessAirPct, 2, 200);
        Require.between("oxygenDryPct", oxygenDryPct, 0.3, 14);
        Require.between("flyAshCarbonPct", flyAshCarbonPct, 0.01, 80);
        if ((excessAirPct == null) == (oxygenDryPct == null)) {
            throw Refusal.unusable("missing-field", "Give either excessAirPct or oxygenDryPct, and not both.")
                    .field("excessAirPct");
        }
        inputs.forEach((name, value) -> {
            Require.text("inputs", name, 80);
            Require.between("inputs." + name, value, -1e9, 1e9);
        });
        inputs = Collections.unmodifiableMap(new TreeMap<>(inputs));
    }
}
