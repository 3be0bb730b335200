package dev.fireside.simulator;

/** One surface of a simulated boiler. Its tags begin with its id in capitals. */
public record SurfacePlan(String id, SimulatedSurface.Maker maker, DepositLaw deposit, Blowers blowers) {

    public SurfacePlan with(DepositLaw law) {
        return new SurfacePlan(id, maker, law, blowers);
    }
}
