package org.tsutae.server.device;

import org.springframework.data.jpa.repository.JpaRepository;

interface PairingCodeRepository extends JpaRepository<PairingCode, String> {}
