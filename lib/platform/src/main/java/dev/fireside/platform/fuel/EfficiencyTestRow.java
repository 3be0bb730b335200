package dev.fireside.platform.fuel;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;

@Entity
@Table(name = "efficiency_test")
class EfficiencyTestRow extends DatedRow {}
