package dev.fireside.engine.gas;

/** IUPAC's abridged atomic weights, in kg/kmol. */
public final class AtomicMass {
    public static final double CARBON = 12.011;
    public static final double HYDROGEN = 1.008;
    public static final double OXYGEN = 15.999;
    public static final double NITROGEN = 14.007;
    public static final double SULPHUR = 32.06;

    private AtomicMass() {}
}
