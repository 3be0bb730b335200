package dev.fireside.platform.fuel;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;

@Entity
@Table(name = "fuel_sample")
class FuelSampleRow extends DatedRow {}
