package dev.fireside.engine.thermal;

import dev.fireside.engine.efficiency.Ash;
import dev.fireside.engine.efficiency.EfficiencySettings;
import dev.fireside.engine.efficiency.Firing;
import dev.fireside.engine.efficiency.Radiation;
import dev.fireside.engine.efficiency.Residue;
import dev.fireside.engine.fuel.Analysis;
import dev.fireside.engine.gas.Air;
import java.util.Objects;

/** What the loss method needs, for operation that is supposed and not measured. */
public final class Firings {
    private Firings() {}

    /** The fuel, the air and the losses that the boiler's settings fix; the exhaust is still NaN. */
    public static Firing usual(
            EfficiencySettings settings, Analysis fuel, double ambientC, double ratedSteamKgPerS, double loadShare) {
        Double radiation = settings.ratedRadiationLossPct();
        return new Firing(
                fuel,
                ambientC,
                Air.usualHumidity(ambientC),
                Double.NaN,
                Double.NaN,
                0,
                Objects.requireNonNullElse(settings.ash(), Ash.UNKNOWN).residue(fuel),
                radiation == null
                        ? Radiation.lossPct(fuel, ratedSteamKgPerS, loadShare)
                        : Radiation.atLoad(radiation, loadShare),
                Objects.requireNonNullElse(settings.otherLossPct(), 0.0),
                0);
    }

    /** A firing with another exhaust and ash. */
    public static Firing with(
            Firing usual,
            double exhaustC,
            double exhaustAirRatio,
            double carbonMonoxideDryPct,
            double flyAshCarbonPct,
            double slagCarbonPct) {
        Residue residue = usual.residue();
        return new Firing(
                usual.fuel(),
                usual.airTemperatureC(),
                usual.humidity(),
                exhaustC,
                exhaustAirRatio,
                carbonMonoxideDryPct,
                new Residue(residue.flyAshSharePct(), flyAshCarbonPct, slagCarbonPct, residue.slagTemperatureC()),
                usual.radiationLossPct(),
                usual.otherLossPct(),
                usual.blowdownShare());
    }

    /** Slag that is not measured apart has the carbon of the fly ash, and goes on having it. */
    public static double slagCarbonPct(Firing usual, double flyAshCarbonPct) {
        Residue residue = usual.residue();
        return residue.slagCarbonPct() == residue.flyAshCarbonPct() ? flyAshCarbonPct : residue.slagCarbonPct();
    }
}
