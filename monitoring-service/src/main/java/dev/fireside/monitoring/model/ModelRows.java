package dev.fireside.monitoring.model;

import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;

interface ModelRows extends JpaRepository<ModelRow, ModelRow.Key> {
    List<ModelRow> findByBoilerIdAndSurfaceIdOrderByVersionDesc(String boilerId, String surfaceId);

    Optional<ModelRow> findFirstByBoilerIdAndSurfaceIdOrderByVersionDesc(String boilerId, String surfaceId);
}
