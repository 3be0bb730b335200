package dev.fireside.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fireside.engine.numeric.Statistics;
import dev.fireside.engine.series.TimeRange;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class SimulationTest {
    private static final Instant START = Instant.parse("2025-01-01T00:00:00Z");
    private static final Duration MINUTE = Duration.ofMinutes(1);

    private static Simulation unit(long seed) {
        return new Simulation(SimulatedBoilers.coal100(), seed, START);
    }

    @Test
    void aSeedRepeatsItsRunHoweverItIsStepped() {
        String once = unit(1).run(Duration.ofHours(30)).csv(TimeRange.ALL, MINUTE);

        assertThat(unit(1).run(Duration.ofHours(7)).run(Duration.ofHours(23)).csv(TimeRange.ALL, MINUTE))
                .isEqualTo(once);
        assertThat(unit(2).run(Duration.ofHours(30)).csv(TimeRange.ALL, MINUTE)).isNotEqualTo(once);
    }

    @Test
    void blowingChangesTheFuelButNotTheLoad() {
        Simulation blown = unit(1).run(Duration.ofDays(4));
        Simulation neglected = unit(1);
        neglected.followHabit("aph", false);
        neglected.run(Duration.ofDays(4));

        assertThat(neglected.history().read("UNIT.LOAD", TimeRange.ALL).values())
                .isEqualTo(blown.history().read("UNIT.LOAD", TimeRange.ALL).values());
        assertThat(mean(neglected, Simulation.UNIT, "fuelFlowKgPerS"))
                .isGreaterThan(mean(blown, Simulation.UNIT, "fuelFlowKgPerS"));
        assertThat(neglected.costKj("aph")).isGreaterThan(blown.costKj("aph"));
    }

    /** Worked by hand: 400 kg to warm the lines and 1.2 kg/s for 900 s, at 3,000 kJ/kg. */
    @Test
    void aBlowIsRecordedCleansAndCostsItsSteam() {
        Simulation simulation = unit(1);
        simulation.followHabit("aph", false);
        simulation.run(Duration.ofHours(12)).blow("aph", 900);
        simulation.run(Duration.ofMinutes(20));

        double[] cleanliness =
                simulation.truth("aph", "cleanliness", TimeRange.ALL).values();
        double lossKj = 60
                * Arrays.stream(simulation.truth("aph", "lossKw", TimeRange.ALL).values())
                        .sum();
        assertThat(Arrays.stream(simulation
                                .history()
                                .read("APH.BLOWING", TimeRange.ALL)
                                .values())
                        .sum())
                .isEqualTo(15);
        assertThat(cleanliness[734]).isGreaterThan(cleanliness[719] + 0.05);
        assertThat(simulation.costKj("aph") - lossKj).isCloseTo(4_440_000, within(1.0));
    }

    @Test
    void forgettingKeepsTheRunGoing() {
        Simulation forgetful = unit(1).run(Duration.ofHours(2));
        forgetful.forget();
        TimeRange later = new TimeRange(forgetful.now(), TimeRange.ALL.to());

        assertThat(forgetful.run(Duration.ofHours(1)).csv(TimeRange.ALL, MINUTE))
                .isEqualTo(unit(1).run(Duration.ofHours(3)).csv(later, MINUTE));
    }

    /** Conservation of energy, and the textbook counterflow effectiveness that many cells must approach. */
    @Test
    void theMatrixSettlesToACounterflowExchanger() {
        Matrix.Stream gas = new Matrix.Stream(360, 125, 800);
        Matrix.Stream air = new Matrix.Stream(20, 100, 800);
        Matrix matrix = new Matrix(80_000, 200, 200);
        for (int minute = 0; minute < 600; minute++) {
            matrix.advanceAMinute(gas, air);
        }
        double decay = Math.exp(-4 * (1 - 0.8));

        assertThat(100 * (matrix.airOutletC - 20)).isCloseTo(125 * (360 - matrix.gasOutletC), within(0.1));
        assertThat(Matrix.steadyDutyKw(gas, air))
                .isCloseTo(100 * (matrix.airOutletC - 20), within(0.1))
                .isCloseTo((1 - decay) / (1 - 0.8 * decay) * 100 * 340, withinPercentage(0.2));
    }

    private static double mean(Simulation simulation, String part, String name) {
        return Statistics.mean(simulation.truth(part, name, TimeRange.ALL).values());
    }
}
