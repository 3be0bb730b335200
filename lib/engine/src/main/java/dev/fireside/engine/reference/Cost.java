package dev.fireside.engine.reference;

/**
 * What a deviation costs, or a change saves. Money is NaN without prices.
 *
 * @param efficiencyPoints on net calorific value; for a cost in the turbine or the fans, the points of the same fuel
 * @param fuelT of the fuel as fired, over the period
 */
public record Cost(
        double efficiencyPoints,
        double fuelHeatKw,
        double fuelT,
        double standardCoalT,
        double money,
        double moneyPerH) {}
