package dev.fireside.engine.efficiency;

import dev.fireside.engine.boiler.Plant;
import dev.fireside.engine.fuel.Analysis;
import dev.fireside.engine.fuel.Fuel;
import java.time.Instant;
import java.util.List;

/** A boiler's test with its result. */
public record TestedEfficiency(Instant time, EfficiencyTest test, Efficiency result) {
    /** What the test does not say of its fuels comes from those that the plant burnt at the time. */
    public static TestedEfficiency of(Plant plant, Instant time, EfficiencyTest test) {
        Analysis main = plant.fuel().at(time.toEpochMilli());
        Fuel support = plant.boiler().supportFuel();
        List<Analysis> usual =
                main == null ? List.of() : support == null ? List.of(main) : List.of(main, support.analysis());
        return new TestedEfficiency(time, test, test.evaluate(usual));
    }
}
