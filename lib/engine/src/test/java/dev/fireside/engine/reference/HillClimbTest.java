package dev.fireside.engine.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class HillClimbTest {
    /** By calculus, a stack loss of 0.05 x and an unburnt loss of 8 e^(−x/8) are least at 8 ln 20. */
    private static final DoubleUnaryOperator EFFICIENCY = air -> 95 - 0.05 * air - 8 * Math.exp(-air / 8);

    @Property(seed = "6", tries = 50)
    void findsTheTopFromAnyStart(@ForAll @DoubleRange(min = 0, max = 80) double startPct) {
        assertThat(HillClimb.of(EFFICIENCY, startPct, 10, 60).bestPct()).isCloseTo(8 * Math.log(20), within(0.1));
    }

    @Test
    void stepsAsThePaperDoesAndStopsAtALimit() {
        assertThat(HillClimb.of(EFFICIENCY, 18, 10, 60).steps()).containsExactly(18.0, 20.0, 22.0, 24.0);
        assertThat(HillClimb.of(EFFICIENCY, 33, 28, 60).bestPct()).isEqualTo(28);
        assertThat(HillClimb.of(EFFICIENCY, 12, 10, 17).bestPct()).isEqualTo(17);
    }
}
