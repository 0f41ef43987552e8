package org.tsutae.server.account;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import org.tsutae.server.access.Absent;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.StudyNames;
import org.tsutae.server.site.Sites;

/** The sites and studies that there are to assign. */
@Component
class Scopes {
    private final Sites sites;
    private final StudyNames studies;

    Scopes(Sites sites, StudyNames studies) {
        this.sites = sites;
        this.studies = studies;
    }

    /** Names by id, in their order. */
    record Choices(Map<UUID, String> sites, Map<UUID, String> studies) {
        List<String> namesIn(Scope scope) {
            return Stream.concat(named(sites, scope.siteIds()), named(studies, scope.studyIds()))
                    .toList();
        }

        private static Stream<String> named(Map<UUID, String> names, Set<UUID> ids) {
            return names.entrySet().stream()
                    .filter(name -> ids.contains(name.getKey()))
                    .map(Map.Entry::getValue);
        }
    }

    Choices choices() {
        Map<UUID, String> siteNames = new LinkedHashMap<>();
        sites.all().forEach(site -> siteNames.put(site.id(), site.name()));
        return new Choices(siteNames, studies.titles());
    }

    /** The part of a scope that the role can hold, all of which must exist. */
    Scope fit(Role role, Scope wanted) {
        Scope scope = switch (role) {
            case CLINICIAN -> new Scope(wanted.siteIds(), Set.of());
            case RESEARCHER, AUDITOR -> new Scope(Set.of(), wanted.studyIds());
            case ADMIN, PARTNER -> Scope.NONE;
        };
        Choices choices = choices();
        if (!choices.sites().keySet().containsAll(scope.siteIds())
                || !choices.studies().keySet().containsAll(scope.studyIds())) {
            throw new Absent();
        }
        return scope;
    }
}
