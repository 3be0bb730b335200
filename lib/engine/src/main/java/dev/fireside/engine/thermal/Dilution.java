package dev.fireside.engine.thermal;

import dev.fireside.engine.combustion.Combustion;

/**
 * Cold air that leaks into the flue gas at the air preheater. It cools the exhaust and leaves its heat as it was.
 *
 * @param airRatio before the leak
 * @param leakagePct by mass of the gas before the leak
 */
public record Dilution(Combustion combustion, double airRatio, double leakagePct, double ambientC) {

    /** The dilution that ends at a known air ratio. */
    public static Dilution endingAt(Combustion combustion, double exhaustAirRatio, double leakagePct, double ambientC) {
        double leakedKg = combustion.flueGasKg(exhaustAirRatio) * leakagePct / (100 + leakagePct);
        return new Dilution(combustion, exhaustAirRatio - leakedKg / combustion.airKg(1), leakagePct, ambientC);
    }

    public double exhaustAirRatio() {
        return airRatio + leakagePct / 100 * combustion.flueGasKg(airRatio) / combustion.airKg(1);
    }

    public double dilutedC(double undilutedC) {
        return sameHeatC(undilutedC, airRatio, exhaustAirRatio());
    }

    public double undilutedC(double exhaustC) {
        return sameHeatC(exhaustC, exhaustAirRatio(), airRatio);
    }

    private double sameHeatC(double temperatureC, double fromRatio, double toRatio) {
        return combustion.flueGasTemperature(
                toRatio,
                combustion.flueGasHeatKj(fromRatio, temperatureC)
                        + combustion.airHeatKj(toRatio - fromRatio, ambientC));
    }
}
