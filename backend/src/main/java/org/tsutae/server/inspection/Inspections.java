package org.tsutae.server.inspection;

import java.time.Clock;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.account.Accounts;
import org.tsutae.server.audit.Act;
import org.tsutae.server.audit.Audit;
import org.tsutae.server.audit.Chain;
import org.tsutae.server.audit.Checkpoint;
import org.tsutae.server.audit.Trail;
import org.tsutae.server.audit.TrailAction;
import org.tsutae.server.audit.Verification;
import org.tsutae.server.study.Participants;
import org.tsutae.server.study.Studies;
import org.tsutae.server.study.Study;
import org.tsutae.server.text.Dates;
import org.tsutae.server.text.InvalidInput;
import org.tsutae.server.text.Names;

/** An auditor reads their studies' part of the trail, and an administrator the part that is about no patient or study. Each reading is itself recorded. */
@Service
class Inspections {
    static final int PAGE_SIZE = 50;
    private static final int STRIDE = 2000;

    private final Trail trail;
    private final Chain chain;
    private final Studies studies;
    private final Participants participants;
    private final Accounts accounts;
    private final Audit audit;
    private final Clock clock;

    Inspections(
            Trail trail,
            Chain chain,
            Studies studies,
            Participants participants,
            Accounts accounts,
            Audit audit,
            Clock clock) {
        this.trail = trail;
        this.chain = chain;
        this.studies = studies;
        this.participants = participants;
        this.accounts = accounts;
        this.audit = audit;
        this.clock = clock;
    }

    /** As typed. Both days are included. */
    record Search(
            @Nullable String action,
            @Nullable UUID actor,
            @Nullable String participant,
            @Nullable LocalDate from,
            @Nullable LocalDate until) {}

    /** Gives the rows below a sequence number, or from the newest. It is empty at the end. */
    interface Pages {
        List<TrailView.Row> below(@Nullable Long sequence);
    }

    List<TrailView.Row> search(Viewer viewer, Search search, @Nullable Long before) {
        return open(viewer, search, TrailAction.TRAIL_READ, PAGE_SIZE).below(before);
    }

    /** The export is on the trail before any of it is given out. */
    Pages export(Viewer viewer, Search search) {
        return open(viewer, search, TrailAction.TRAIL_EXPORTED, STRIDE);
    }

    /** The actions and the staff that occur in this viewer's part, to choose from. */
    record Choices(List<String> actions, Map<UUID, String> actors) {}

    Choices choices(Viewer viewer) {
        Trail.Occurring found = trail.occurring(viewOf(viewer).scope);
        return new Choices(found.actions(), accounts.namesOf(found.actorIds()));
    }

    Verification verify(Viewer viewer, List<Checkpoint> kept) {
        Verification found = chain.verify(kept);
        audit.record(Act.by(viewer, TrailAction.TRAIL_VERIFIED)
                .with("intact", found.intact())
                .with("entries", found.entries()));
        return found;
    }

    Checkpoint checkpoint(Viewer viewer) {
        Checkpoint checkpoint = chain.checkpoint().orElseThrow(() -> new InvalidInput("chain-broken"));
        audit.record(Act.by(viewer, TrailAction.CHECKPOINT_TAKEN).with("entries", checkpoint.entries()));
        return checkpoint;
    }

    private Pages open(Viewer viewer, Search search, TrailAction action, int most) {
        TrailView view = viewOf(viewer);
        String pseudonym = Objects.toString(search.participant(), "").strip();
        Trail.Filter filter = new Trail.Filter(
                search.action() == null || search.action().isEmpty() ? null : Names.require(search.action()),
                search.actor(),
                pseudonym.isEmpty() ? null : view.participant(pseudonym).patientId(),
                search.from() == null ? null : Dates.start(search.from(), clock),
                search.until() == null
                        ? null
                        : Dates.start(Dates.plausible(search.until()).plusDays(1), clock));
        audit.record(Act.by(viewer, action)
                .ofPatient(filter.patientId())
                .with("from", search.from())
                .with("until", search.until()));
        return before -> {
            List<Trail.Entry> entries = trail.find(view.scope, filter, before, most);
            Map<UUID, String> names = accounts.namesOf(Trail.actorsOf(entries));
            return entries.stream().map(entry -> view.rowOf(entry, names)).toList();
        };
    }

    private TrailView viewOf(Viewer viewer) {
        viewer.require(Role.AUDITOR, Role.ADMIN);
        if (viewer.is(Role.ADMIN)) {
            return TrailView.ofInstallation();
        }
        List<Study> own = studies.visibleTo(viewer);
        Set<UUID> staff = new HashSet<>(Set.of(viewer.accountId()));
        own.forEach(study -> accounts.staffOf(study.id()).forEach(member -> staff.add(member.id())));
        return TrailView.ofStudies(
                own.stream().collect(Collectors.toMap(Study::id, Study::title)),
                own.stream()
                        .flatMap(study -> participants.ofStudy(study.id()).stream())
                        .toList(),
                staff);
    }
}
