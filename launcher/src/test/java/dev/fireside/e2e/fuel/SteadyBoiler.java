package dev.fireside.e2e.fuel;

import java.time.Instant;
import java.util.Locale;
import java.util.StringJoiner;

/** A made-up bagasse boiler that runs steadily for three days, but for an outage and a load change on the second. */
final class SteadyBoiler {
    /** Midnight on the plant's clocks. */
    static final Instant START = Instant.parse("2025-05-04T22:00:00Z");

    static final String DEFINITION = """
            {"name": "Mill boiler", "timeZone": "Africa/Johannesburg", "rated": {"steamFlowKgPerS": 27.778},
             "fuel": {"kind": "bagasse", "moisturePct": 50, "brixPct": 2, "ashPct": 4},
             "efficiency": {"ash": {"carbonPct": 25}},
             "signals": {
               "mainSteamFlow": {"tag": "steam", "unit": "t/h"}, "fuelFlow": {"tag": "fuel", "unit": "t/h"},
               "mainSteamPressure": {"tag": "pressure", "unit": "barg"},
               "mainSteamTemperature": {"tag": "steamT", "unit": "degC"},
               "feedwaterTemperature": {"tag": "feedT", "unit": "degC"},
               "blowdownFlow": {"tag": "blowdown", "unit": "t/h"},
               "ambientTemperature": {"tag": "airT", "unit": "degC"},
               "flueGasTemperature": {"tag": "gasT", "unit": "degF"},
               "flueGasOxygen": {"tag": "oxygen", "unit": "%wet"},
               "flueGasCarbonMonoxide": {"tag": "monoxide", "unit": "ppm"}}}""";

    /** The same readings at full load, as a test. */
    static final String TEST = """
            {"time": "2025-05-05T10:00:00Z", "fuels": [{"flowKgPerS": 13.639}], "air": {"temperatureC": 25},
             "flueGas": {"temperatureC": 190, "oxygenWetPct": 3.5, "carbonMonoxideDryPct": 0.08},
             "ash": {"carbonPct": 25}, "blowdown": {"flowKgPerS": 0.8333},
             "steam": {"flowKgPerS": 27.778, "pressureMpa": 3.1013, "temperatureC": 400},
             "feedwater": {"temperatureC": 110}}""";

    private SteadyBoiler() {}

    static Instant hour(double hours) {
        return START.plusSeconds(Math.round(3600 * hours));
    }

    /** Off from hour 26 to 30, and at 70 % from hour 40 to 44. Readings waver a little, as live sensors do. */
    static String history() {
        StringJoiner rows =
                new StringJoiner("\n").add("time,steam,fuel,pressure,steamT,feedT,blowdown,airT,gasT,oxygen,monoxide");
        for (int row = 0; row < 72 * 12; row++) {
            int hour = row / 12;
            double load = hour >= 26 && hour < 30 ? 0 : hour >= 40 && hour < 44 ? 0.7 : 1;
            StringJoiner cells = new StringJoiner(",").add(hour(row / 12.0).toString());
            for (double value : new double[] {100 * load, 49.1 * load, 30, 400, 110, 3 * load, 25, 374, 3.5, 800}) {
                cells.add(String.format(Locale.ROOT, "%.5f", value * (1 + 1e-5 * (row % 3 - 1))));
            }
            rows.add(cells.toString());
        }
        return rows.toString();
    }
}
