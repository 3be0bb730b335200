package dev.fireside.platform.model;

import dev.fireside.engine.boiler.Boiler;
import dev.fireside.engine.boiler.Surface;
import dev.fireside.formats.json.Json;
import java.util.Arrays;
import java.util.List;
import tools.jackson.databind.node.ObjectNode;

/** The parts of a definition that a surface's model rests on. Names, prices and blowing limits are not among them. */
final class ModelBasis {
    private ModelBasis() {}

    static boolean same(Boiler madeFor, Boiler now, String surfaceId) {
        return madeFor.surfaces().containsKey(surfaceId)
                && of(madeFor, surfaceId).equals(of(now, surfaceId));
    }

    private static List<?> of(Boiler boiler, String surfaceId) {
        Surface surface = boiler.surface(surfaceId);
        ObjectNode described = Json.MAPPER.valueToTree(surface);
        return Arrays.asList(described.without("blowing"), boiler.signals(), boiler.rated(), boiler.fuel());
    }
}
