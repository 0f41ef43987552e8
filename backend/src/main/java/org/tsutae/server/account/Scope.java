package org.tsutae.server.account;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tsutae.server.audit.Act;

/** The sites and studies of a member of staff. */
record Scope(Set<UUID> siteIds, Set<UUID> studyIds) {
    static final Scope NONE = new Scope(Set.of(), Set.of());

    Scope {
        siteIds = Set.copyOf(siteIds);
        studyIds = Set.copyOf(studyIds);
    }

    /** From a form, which sends nothing where no box is ticked, and a null for a blank value. */
    static Scope ticked(@Nullable Collection<UUID> siteIds, @Nullable Collection<UUID> studyIds) {
        return new Scope(present(siteIds), present(studyIds));
    }

    Act changedFrom(Scope before, Act act) {
        return act.changed("sites", listed(before.siteIds), listed(siteIds))
                .changed("studies", listed(before.studyIds), listed(studyIds));
    }

    private static Set<UUID> present(@Nullable Collection<UUID> ids) {
        return ids == null ? Set.of() : ids.stream().filter(Objects::nonNull).collect(Collectors.toSet());
    }

    private static @Nullable List<UUID> listed(Set<UUID> ids) {
        return ids.isEmpty() ? null : ids.stream().sorted().toList();
    }
}
