package dev.fireside.engine.combustion;

import dev.fireside.engine.fuel.Analysis;
import dev.fireside.engine.gas.Air;
import dev.fireside.engine.gas.AtomicMass;
import dev.fireside.engine.gas.Gas;
import dev.fireside.engine.gas.Species;
import java.util.Map;

/**
 * The air and flue gas of one kg of fuel as fired. The air ratio is actual over theoretical air, so 1.25 is 25 % excess
 * air. Build one for each analysis; methods that return a number do not allocate, and NaN gives NaN.
 */
public final class Combustion {
    private final Gas theoreticalAir;
    private final Gas stoichiometricGas;
    private final double dryAirKmol;
    private final double dryGasKmol;

    private Combustion(Gas theoreticalAir, Gas stoichiometricGas) {
        this.theoreticalAir = theoreticalAir;
        this.stoichiometricGas = stoichiometricGas;
        this.dryAirKmol = theoreticalAir.dryKmol();
        this.dryGasKmol = stoichiometricGas.dryKmol();
    }

    /** Complete combustion in air of the usual humidity. */
    public static Combustion of(Analysis fuel) {
        return of(fuel, Air.USUAL_HUMIDITY, 0);
    }

    /** {@code unburntCarbonKg}, for each kg of fuel, leaves with the ash and takes no air. */
    public static Combustion of(Analysis fuel, double humidity, double unburntCarbonKg) {
        return inAir(fuel, Air.holdingOxygen(1, humidity), unburntCarbonKg);
    }

    /** In air of another composition, of which any amount may be given. */
    public static Combustion inAir(Analysis fuel, Gas someAir, double unburntCarbonKg) {
        double carbon = (fuel.carbonPct() / 100 - unburntCarbonKg) / AtomicMass.CARBON;
        double hydrogen = fuel.hydrogenPct() / 100 / (2 * AtomicMass.HYDROGEN);
        double sulphur = fuel.sulphurPct() / 100 / AtomicMass.SULPHUR;
        double oxygen = fuel.oxygenNeedKmol() - unburntCarbonKg / AtomicMass.CARBON;
        Gas air = someAir.times(oxygen / someAir.kmol(Species.OXYGEN));
        Gas change = Gas.ofKmol(Map.of(
                Species.CARBON_DIOXIDE,
                carbon,
                Species.WATER,
                hydrogen + fuel.moisturePct() / 100 / Species.WATER.molarMass(),
                Species.SULPHUR_DIOXIDE,
                sulphur,
                Species.NITROGEN,
                fuel.nitrogenPct() / 100 / Species.NITROGEN.molarMass(),
                Species.OXYGEN,
                -air.kmol(Species.OXYGEN)));
        return new Combustion(air, air.plus(change, 1));
    }

    /** The humid air that just burns the fuel. */
    public Gas theoreticalAir() {
        return theoreticalAir;
    }

    /** Humid air. */
    public double airKg(double airRatio) {
        return airRatio * theoreticalAir.massKg();
    }

    /** Wet flue gas, without fly ash. */
    public double flueGasKg(double airRatio) {
        return stoichiometricGas.massKg() + (airRatio - 1) * theoreticalAir.massKg();
    }

    public Gas flueGas(double airRatio) {
        return stoichiometricGas.plus(theoreticalAir, airRatio - 1);
    }

    /** Flue gas in which some carbon has burnt only to carbon monoxide. */
    public Gas flueGas(double airRatio, double carbonMonoxideDryPct) {
        Gas complete = flueGas(airRatio);
        if (carbonMonoxideDryPct == 0) {
            return complete;
        }
        double share = carbonMonoxideDryPct / 100;
        double monoxide = share * complete.dryKmol() / (1 - share / 2);
        return complete.plusKmol(Species.CARBON_MONOXIDE, monoxide)
                .plusKmol(Species.CARBON_DIOXIDE, -monoxide)
                .plusKmol(Species.OXYGEN, monoxide / 2);
    }

    /** The flue gas's sensible heat above 25 °C. */
    public double flueGasHeatKj(double airRatio, double temperatureC) {
        return stoichiometricGas.heatKj(temperatureC) + airHeatKj(airRatio - 1, temperatureC);
    }

    /** The sensible heat above 25 °C of so many times the theoretical air. */
    public double airHeatKj(double airRatio, double temperatureC) {
        return airRatio * theoreticalAir.heatKj(temperatureC);
    }

    /** The inverse of {@link #flueGasHeatKj}. Given the NCV plus the air's heat, it is the adiabatic flame's. */
    public double flueGasTemperature(double airRatio, double heatKj) {
        return flueGas(airRatio).temperature(heatKj / flueGasKg(airRatio));
    }

    public double oxygenDryPct(double airRatio) {
        return 100 * spareOxygenKmol(airRatio) / (dryGasKmol + (airRatio - 1) * dryAirKmol);
    }

    public double oxygenWetPct(double airRatio) {
        return 100 * spareOxygenKmol(airRatio) / (stoichiometricGas.kmol() + (airRatio - 1) * theoreticalAir.kmol());
    }

    /** NaN unless the reading lies from 0 up to that of air. */
    public double airRatioFromDryOxygen(double oxygenPct) {
        return airRatio(oxygenPct / 100, dryGasKmol, dryAirKmol);
    }

    /** NaN unless the reading lies from 0 up to that of air. */
    public double airRatioFromWetOxygen(double oxygenPct) {
        return airRatio(oxygenPct / 100, stoichiometricGas.kmol(), theoreticalAir.kmol());
    }

    /** From either kind of reading, less the oxygen that is there only because some carbon left as monoxide. */
    public double airRatioFromOxygen(double oxygenPct, boolean wet, double carbonMonoxideDryPct) {
        double unusedPct = carbonMonoxideDryPct / 2;
        if (wet && unusedPct > 0) {
            Gas gas = flueGas(airRatioFromWetOxygen(oxygenPct));
            unusedPct *= gas.dryKmol() / gas.kmol();
        }
        double sparePct = (oxygenPct - unusedPct) / (1 - unusedPct / 100);
        return wet ? airRatioFromWetOxygen(sparePct) : airRatioFromDryOxygen(sparePct);
    }

    /** From carbon dioxide on a dry basis; NaN above {@link #mostCarbonDioxideDryPct}. */
    public double airRatioFromCarbonDioxide(double carbonDioxidePct) {
        double share = carbonDioxidePct / 100;
        double surplus = stoichiometricGas.kmol(Species.CARBON_DIOXIDE) - share * dryGasKmol;
        double dilution = share * dryAirKmol - theoreticalAir.kmol(Species.CARBON_DIOXIDE);
        return surplus >= 0 && dilution > 0 ? 1 + surplus / dilution : Double.NaN;
    }

    public double mostCarbonDioxideDryPct() {
        return 100 * stoichiometricGas.kmol(Species.CARBON_DIOXIDE) / dryGasKmol;
    }

    /** The carbon dioxide that the fuel's own carbon makes. */
    public double carbonDioxideKg() {
        return stoichiometricGas.massKg(Species.CARBON_DIOXIDE) - theoreticalAir.massKg(Species.CARBON_DIOXIDE);
    }

    private double spareOxygenKmol(double airRatio) {
        return (airRatio - 1) * theoreticalAir.kmol(Species.OXYGEN);
    }

    private double airRatio(double oxygenShare, double gasKmol, double airKmol) {
        double room = theoreticalAir.kmol(Species.OXYGEN) - oxygenShare * airKmol;
        return oxygenShare >= 0 && room > 0 ? 1 + oxygenShare * gasKmol / room : Double.NaN;
    }
}
