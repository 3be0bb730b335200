package dev.fireside.engine.efficiency;

import dev.fireside.engine.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Wienese's limits for grate boilers. Where coal and other fuel share a grate, coal's share of the heat weighs them. */
final class OperatingLimits {
    private static final double LEAST_OXYGEN_PCT = 4;
    private static final double MOST_OXYGEN_PCT = 6;

    private final double coalShare;
    private final List<Warning> warnings = new ArrayList<>();

    OperatingLimits(double coalShare) {
        this.coalShare = coalShare;
    }

    List<Warning> warnings() {
        return warnings;
    }

    void checkOxygen(double dryPct) {
        if (dryPct < LEAST_OXYGEN_PCT || dryPct > MOST_OXYGEN_PCT) {
            warn(
                    "oxygen",
                    "Oxygen is %.1f %% dry, outside the 4 to 6 %% that suits a grate boiler. %s",
                    dryPct,
                    dryPct > MOST_OXYGEN_PCT
                            ? "Look for leaking air, or trim the fans."
                            : "Pulverised coal and gas can run lower; watch the carbon monoxide.");
        }
    }

    void checkDewPoints(double flueGasC, double waterC, double acidC) {
        if (flueGasC < waterC) {
            warn(
                    "water-dew-point",
                    "The flue gas, at %.0f °C, is below its water dew point of %.0f °C. If it was measured after a"
                            + " scrubber, the loss method is wrong: measure before it.",
                    flueGasC,
                    waterC);
        } else if (flueGasC < acidC) {
            warn(
                    "acid-dew-point",
                    "The flue gas, at %.0f °C, is below its estimated acid dew point of %.0f °C. Expect corrosion at"
                            + " the cold end.",
                    flueGasC,
                    acidC);
        }
    }

    /** Any coal lies on the grate and so sets the limit. */
    void checkUnderGrateAir(double temperatureC) {
        double most = coalShare > 0 ? 150 : 250;
        if (temperatureC > most) {
            warn(
                    "under-grate-air",
                    "Under-grate air is at %.0f °C, above the %.0f °C that the grate stands with this fuel. Open the"
                            + " air heater's bypass.",
                    temperatureC,
                    most);
        }
    }

    void checkFlows(Efficiency.Flows flows) {
        double scale = 1 / (1 + coalShare);
        checkHeatRelease("grate", flows.grateHeatReleaseMwPerM2(), 3 * scale, "MW/m²");
        checkHeatRelease("furnace", flows.furnaceHeatReleaseMwPerM3(), 0.24 * scale, "MW/m³");
        flows.gasVelocityMPerS().forEach((section, velocity) -> {
            if (velocity > section.mostMPerS()) {
                warn(
                        "gas-velocity",
                        "Gas crosses the %s at %.1f m/s, above the limit of %.0f m/s. Expect the tubes to erode.",
                        section.name().toLowerCase(Locale.ROOT).replace('_', ' '),
                        velocity,
                        section.mostMPerS());
            }
        });
    }

    private void checkHeatRelease(String place, double release, double most, String unit) {
        if (release > most) {
            warn(
                    place + "-heat-release",
                    "The %s releases %.3f %s, above the %.3f that is usual for this fuel. Expect more unburnt carbon.",
                    place,
                    release,
                    unit,
                    most);
        }
    }

    private void warn(String code, String pattern, Object... values) {
        warnings.add(new Warning(code, Words.format(pattern, values)));
    }
}
