package dev.fireside.engine.fuel;

import dev.fireside.engine.Words;
import dev.fireside.engine.gas.AtomicMass;

/** What a gaseous fuel is made of: atoms to the molecule, and the gross heat of combustion at 25 °C in kJ/mol. */
public enum FuelGas {
    METHANE(1, 4, 0, 0, 0, 890.6),
    ETHANE(2, 6, 0, 0, 0, 1560.7),
    ETHYLENE(2, 4, 0, 0, 0, 1411.2),
    PROPANE(3, 8, 0, 0, 0, 2219.2),
    BUTANE(4, 10, 0, 0, 0, 2877.4),
    PENTANE(5, 12, 0, 0, 0, 3535.8),
    HEXANE(6, 14, 0, 0, 0, 4195.0),
    HYDROGEN(0, 2, 0, 0, 0, 285.83),
    CARBON_MONOXIDE(1, 0, 1, 0, 0, 282.98),
    HYDROGEN_SULPHIDE(0, 2, 0, 0, 1, 562.0),
    CARBON_DIOXIDE(1, 0, 2, 0, 0, 0),
    NITROGEN(0, 0, 0, 2, 0, 0),
    OXYGEN(0, 0, 2, 0, 0, 0);

    private final Elements kgPerKmol;
    private final double grossKjPerKmol;

    FuelGas(int carbon, int hydrogen, int oxygen, int nitrogen, int sulphur, double grossKjPerMol) {
        this.kgPerKmol = new Elements(
                carbon * AtomicMass.CARBON,
                hydrogen * AtomicMass.HYDROGEN,
                oxygen * AtomicMass.OXYGEN,
                nitrogen * AtomicMass.NITROGEN,
                sulphur * AtomicMass.SULPHUR);
        this.grossKjPerKmol = 1000 * grossKjPerMol;
    }

    Elements kgPerKmol() {
        return kgPerKmol;
    }

    double grossKjPerKmol() {
        return grossKjPerKmol;
    }

    @Override
    public String toString() {
        return Words.camel(this);
    }
}
