package dev.fireside.engine.fuel;

import java.util.List;

/**
 * A complete analysis as received. The five elements, ash and moisture add up to 100; hydrogen and oxygen leave out the
 * moisture's.
 *
 * @param volatilePct NaN where it is not known
 * @param brixPct NaN for all but bagasse
 * @param gcvUncertaintyPct at 95 % confidence, in per cent of the GCV
 * @param assumptions what was filled in or looks doubtful, as sentences
 */
public record Analysis(
        Fuel.Kind kind,
        double gcvKjPerKg,
        double ncvKjPerKg,
        CalorificMethod method,
        double gcvUncertaintyPct,
        double carbonPct,
        double hydrogenPct,
        double oxygenPct,
        double nitrogenPct,
        double sulphurPct,
        double ashPct,
        double moisturePct,
        double volatilePct,
        double brixPct,
        List<String> assumptions) {

    /** A mixture in which another fuel has a share, 0 to 1, of the mass. It takes the kind that gives more heat. */
    public Analysis blend(Analysis other, double share) {
        Analysis main = (1 - share) * gcvKjPerKg >= share * other.gcvKjPerKg ? this : other;
        double gcv = mix(gcvKjPerKg, other.gcvKjPerKg, share);
        return new Analysis(
                main.kind,
                gcv,
                mix(ncvKjPerKg, other.ncvKjPerKg, share),
                main.method,
                mix(gcvUncertaintyPct * gcvKjPerKg, other.gcvUncertaintyPct * other.gcvKjPerKg, share) / gcv,
                mix(carbonPct, other.carbonPct, share),
                mix(hydrogenPct, other.hydrogenPct, share),
                mix(oxygenPct, other.oxygenPct, share),
                mix(nitrogenPct, other.nitrogenPct, share),
                mix(sulphurPct, other.sulphurPct, share),
                mix(ashPct, other.ashPct, share),
                mix(moisturePct, other.moisturePct, share),
                mix(volatilePct, other.volatilePct, share),
                mix(brixPct, other.brixPct, share),
                main.assumptions);
    }

    /** This fuel with its calorific values moved by the same amount, as an error in the calorimeter would. */
    public Analysis withMoreHeat(double kjPerKg) {
        return new Analysis(
                kind,
                gcvKjPerKg + kjPerKg,
                ncvKjPerKg + kjPerKg,
                method,
                gcvUncertaintyPct,
                carbonPct,
                hydrogenPct,
                oxygenPct,
                nitrogenPct,
                sulphurPct,
                ashPct,
                moisturePct,
                volatilePct,
                brixPct,
                assumptions);
    }

    /** This fuel with water added until its moisture is higher by so many points. */
    public Analysis wetterBy(double points) {
        Analysis water = new Analysis(
                kind, 0, -CalorificMethod.latentHeat(0, 100), method, 0, 0, 0, 0, 0, 0, 0, 100, 0, 0, assumptions);
        return blend(water, points / (100 - moisturePct));
    }

    /** The share that is neither ash nor moisture. */
    public double combustiblePct() {
        return 100 - ashPct - moisturePct;
    }

    /** The oxygen that a kg takes from the air to burn completely. */
    public double oxygenNeedKmol() {
        return elements().oxygenNeedKmol() / 100;
    }

    Elements elements() {
        return new Elements(carbonPct, hydrogenPct, oxygenPct, nitrogenPct, sulphurPct);
    }

    private static double mix(double own, double other, double share) {
        return own + share * (other - own);
    }
}
