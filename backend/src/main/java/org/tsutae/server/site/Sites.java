package org.tsutae.server.site;

import java.util.List;
import java.util.UUID;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.server.access.Absent;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.text.InvalidInput;
import org.tsutae.server.text.Names;

/** Adds and names sites. */
@Service
@Transactional
public class Sites {
    private final SiteRepository sites;

    Sites(SiteRepository sites) {
        this.sites = sites;
    }

    public Site add(Viewer viewer, String typedName) {
        viewer.require(Role.ADMIN);
        String name = Names.require(typedName);
        if (sites.existsByName(name)) {
            throw new InvalidInput("site-taken");
        }
        return sites.save(new Site(name));
    }

    public List<Site> visibleTo(Viewer viewer) {
        return sites.findByOrderByName().stream()
                .filter(site -> viewer.is(Role.ADMIN) || viewer.siteIds().contains(site.id()))
                .toList();
    }

    public String nameOf(UUID siteId) {
        return sites.findById(siteId).orElseThrow(Absent::new).name();
    }
}
