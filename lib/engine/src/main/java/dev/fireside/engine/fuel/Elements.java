package dev.fireside.engine.fuel;

import dev.fireside.engine.gas.AtomicMass;

/** The masses of the five elements in a fuel, without those of its moisture. */
record Elements(double carbon, double hydrogen, double oxygen, double nitrogen, double sulphur) {
    static final Elements NONE = new Elements(0, 0, 0, 0, 0);

    double total() {
        return carbon + hydrogen + oxygen + nitrogen + sulphur;
    }

    double oxygenNeedKmol() {
        return carbon / AtomicMass.CARBON
                + hydrogen / (4 * AtomicMass.HYDROGEN)
                + sulphur / AtomicMass.SULPHUR
                - oxygen / (2 * AtomicMass.OXYGEN);
    }

    Elements plus(Elements other, double times) {
        return new Elements(
                carbon + times * other.carbon,
                hydrogen + times * other.hydrogen,
                oxygen + times * other.oxygen,
                nitrogen + times * other.nitrogen,
                sulphur + times * other.sulphur);
    }

    Elements scaledTo(double newTotal) {
        return NONE.plus(this, newTotal / total());
    }
}
