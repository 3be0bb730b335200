package dev.fireside.engine.fuel;

import dev.fireside.engine.Words;

/** Where a calorific value comes from. Formulas take per cent by mass as received and give kJ/kg at 25 °C. */
public enum CalorificMethod {
    MEASURED,
    /** Wienese: bagasse from moisture, brix and ash; other fuels from their elements' heats of combustion. */
    SUGAR_INDUSTRY,
    /** As {@link #SUGAR_INDUSTRY}, with the older bagasse NCV of Don and others (1977). */
    SUGAR_INDUSTRY_1977,
    /** The Institute of Gas Technology's formula for coal. */
    IGT,
    CHANNIWALA_PARIKH,
    DULONG,
    MENDELEEV,
    /** From volatile matter, ash and moisture alone. */
    PROXIMATE,
    /** From the heats of combustion of a gas's components. */
    GAS_COMPOSITION,
    /** The usual fuel's measured value, moved by the change in ash, moisture and composition. */
    SCALED;

    /** The code of the refusal of a method for which the fuel lacks the figures. */
    public static final String DOES_NOT_APPLY = "method-does-not-apply";

    /** The latent heat, in kJ/kg of fuel, of its moisture and of the water that its hydrogen makes. */
    static double latentHeat(double hydrogenPct, double moisturePct) {
        return 24.41 * moisturePct + 218.13 * hydrogenPct;
    }

    static CalorificMethod bestFor(Fuel.Kind kind) {
        return switch (kind) {
            case COAL -> IGT;
            case BAGASSE -> SUGAR_INDUSTRY;
            case BIOMASS -> CHANNIWALA_PARIKH;
            case GAS -> GAS_COMPOSITION;
        };
    }

    /** The GCV from an ultimate analysis; NaN where this is not such a formula. */
    double gross(Elements fuel, double ashPct) {
        double c = fuel.carbon();
        double h = fuel.hydrogen();
        double o = fuel.oxygen();
        double n = fuel.nitrogen();
        double s = fuel.sulphur();
        return switch (this) {
            case SUGAR_INDUSTRY -> 327.78 * c + 1417.91 * h + 92.66 * s;
            case IGT -> 2.326 * (146.58 * c + 568.78 * h + 29.4 * s - 6.58 * ashPct - 51.53 * (o + n));
            case CHANNIWALA_PARIKH -> 349.1 * c + 1178.3 * h + 100.5 * s - 103.4 * o - 15.1 * n - 21.1 * ashPct;
            case DULONG -> 338.3 * c + 1443 * (h - o / 8) + 94.2 * s;
            case MENDELEEV -> 339 * c + 1256 * h - 109 * (o - s);
            default -> Double.NaN;
        };
    }

    /**
     * In per cent of the GCV, at 95 % confidence. For formulas on coal and biomass it is the error that 95 % of measured
     * fuels stay within, rounded up; the rest are judgements.
     */
    double uncertaintyPct(Fuel.Kind kind) {
        boolean coal = kind == Fuel.Kind.COAL;
        return switch (this) {
            case MEASURED -> 1;
            case GAS_COMPOSITION -> 0.5;
            case SCALED -> 3;
            case SUGAR_INDUSTRY, SUGAR_INDUSTRY_1977 -> kind == Fuel.Kind.BAGASSE ? 3 : coal ? 9 : 30;
            case IGT, CHANNIWALA_PARIKH, MENDELEEV -> coal ? 2.5 : 14;
            case DULONG -> coal ? 3.5 : 30;
            case PROXIMATE -> coal ? 7.5 : 15;
        };
    }

    @Override
    public String toString() {
        return Words.kebab(this);
    }
}
