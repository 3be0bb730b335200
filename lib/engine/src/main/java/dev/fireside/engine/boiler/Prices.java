package dev.fireside.engine.boiler;

import dev.fireside.engine.Require;
import org.jspecify.annotations.Nullable;

/**
 * What turns heat into money.
 *
 * @param currency a label such as {@code EUR}; nothing is converted
 * @param fuelPerGj the price of fuel heat, on net calorific value
 */
public record Prices(
        String currency, double fuelPerGj, @Nullable Double carbonDioxidePerT) {
    public Prices {
        Require.text("currency", currency, 16);
        Require.between("fuelPerGj", fuelPerGj, 0, 1e9);
        Require.between("carbonDioxidePerT", carbonDioxidePerT, 0, 1e9);
    }
}
