package dev.fireside.monitoring.boiler;

import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;

interface DefinitionRows extends JpaRepository<DefinitionRow, DefinitionRow.Key> {
    List<DefinitionRow> findByBoilerIdOrderByVersion(String boilerId);
}
