package org.tsutae.server.site;

import java.util.List;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;

interface SiteRepository extends JpaRepository<Site, UUID> {
    boolean existsByName(String name);

    List<Site> findByOrderByName();
}
