package dev.fireside.monitoring.token;

import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;

interface TokenRows extends JpaRepository<TokenRow, UUID> {}
