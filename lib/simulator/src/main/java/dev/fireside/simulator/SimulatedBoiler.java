package dev.fireside.simulator;

import dev.fireside.engine.fuel.Fuel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The plan of a simulated boiler; {@link Simulation} runs it. {@link SimulatedBoilers} has some to start from.
 *
 * @param faulty whether sensors drop out, spike and freeze now and then; they are noisy either way
 * @param settings further fields of the definition, such as {@code prices}
 */
public record SimulatedBoiler(
        String name,
        SteamCycle cycle,
        Fuel fuel,
        double meanAmbientC,
        List<SurfacePlan> surfaces,
        boolean faulty,
        Map<String, Object> settings) {

    /** This boiler with these surfaces in place of its own. */
    public SimulatedBoiler withSurfaces(SurfacePlan... plans) {
        return new SimulatedBoiler(name, cycle, fuel, meanAmbientC, List.of(plans), faulty, settings);
    }

    /** This boiler with every surface fouling by one law. */
    public SimulatedBoiler withDeposit(DepositLaw law) {
        return withSurfaces(surfaces.stream().map(plan -> plan.with(law)).toArray(SurfacePlan[]::new));
    }

    public SimulatedBoiler withoutFaults() {
        return new SimulatedBoiler(name, cycle, fuel, meanAmbientC, surfaces, false, settings);
    }

    /** This boiler with a field of its definition added or replaced. */
    public SimulatedBoiler withSetting(String field, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(settings);
        more.put(field, value);
        return new SimulatedBoiler(name, cycle, fuel, meanAmbientC, surfaces, faulty, more);
    }
}
