package dev.fireside.engine.furnace;

/** Why a row's readings cannot all be true. */
enum Contradiction {
    FEEDERS("the burner rows' fuel flows add up to over 15 % more or less than the boiler's fuelFlow. List every row,"
            + " and check the flows' units"),
    FUEL_HEAT(
            "the fuel's heat for a kg of steam is not a boiler's. Check the units of the fuel and feedwater flows, and"
                    + " the calorific value"),
    FIRING("the fuel's heat is over 25 % from what this steam flow took in calibration. Look for a faulty feeder or"
            + " another fuel"),
    NO_FLAME("the fuel and air give no flame temperature. Check the oxygen and the fuel's analysis"),
    PRESSURES("the pressure does not fall by 0 to 30 % from the platen's inlet to the final outlet. Check both"
            + " pressures' units"),
    SPRAY("the spray flow is far more than the steam's temperatures allow. Check its unit"),
    STEAM("the superheaters hold water or take up no heat. Check their temperatures' tags and units"),
    BLACK_WALLS("the walls would take up more heat than black walls of their area could. Check the gas outlet"
            + " temperature's unit, wallAreaM2 and flameEmissivity");

    /** Ends a sentence, and adds one on what to do, without its full stop. */
    final String explanation;

    Contradiction(String explanation) {
        this.explanation = explanation;
    }
}
