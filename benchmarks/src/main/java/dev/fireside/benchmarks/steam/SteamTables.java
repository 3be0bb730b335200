package dev.fireside.benchmarks.steam;

import com.hummeling.if97.IF97;
import dev.fireside.engine.steam.Steam;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The same states, half feedwater and half steam, through Fireside's steam tables and com.hummeling:if97. */
@State(Scope.Thread)
@OperationsPerInvocation(SteamTables.STATES)
public class SteamTables {
    static final int STATES = 256;

    private final IF97 peer = new IF97(IF97.UnitSystem.DEFAULT);
    private final double[] pressureMpa = new double[STATES];
    private final double[] temperatureC = new double[STATES];
    private final double[] enthalpy = new double[STATES];

    public SteamTables() {
        Random random = new Random(97);
        for (int i = 0; i < STATES; i++) {
            pressureMpa[i] = random.nextDouble(3, 25);
            temperatureC[i] = i % 2 == 0 ? random.nextDouble(100, 230) : random.nextDouble(420, 600);
            enthalpy[i] = Steam.enthalpy(pressureMpa[i], temperatureC[i]);
        }
    }

    @Benchmark
    public double enthalpyByFireside() {
        double sum = 0;
        for (int i = 0; i < STATES; i++) {
            sum += Steam.enthalpy(pressureMpa[i], temperatureC[i]);
        }
        return sum;
    }

    @Benchmark
    public double enthalpyByPeer() {
        double sum = 0;
        for (int i = 0; i < STATES; i++) {
            sum += peer.specificEnthalpyPT(pressureMpa[i], temperatureC[i] + 273.15);
        }
        return sum;
    }

    @Benchmark
    public double temperatureByFireside() {
        double sum = 0;
        for (int i = 0; i < STATES; i++) {
            sum += Steam.temperature(pressureMpa[i], enthalpy[i]);
        }
        return sum;
    }

    @Benchmark
    public double temperatureByPeer() {
        double sum = 0;
        for (int i = 0; i < STATES; i++) {
            sum += peer.temperaturePH(pressureMpa[i], enthalpy[i]) - 273.15;
        }
        return sum;
    }
}
