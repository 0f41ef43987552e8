package org.tsutae.server.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Verifies the chain, and signs checkpoints of it. It needs no Spring, so that a command can run it on a stopped server. */
@Component
public class Chain {
    private static final int STRIDE = 5000;
    private static final int MOST_FAULTS = 20;

    private final JdbcClient database;
    private final Witness witness;

    public Chain(JdbcClient database, Witness witness) {
        this.database = database;
        this.witness = witness;
    }

    private record Row(Link link, String hash, @Nullable String detail) {}

    private record Walk(Verification found, Head head) {}

    /** Against the witness's memory, and against checkpoints that somebody kept. */
    public Verification verify(List<Checkpoint> kept) {
        return walk(kept).found();
    }

    /** Empty if the chain is not intact: a signature must never vouch for a broken one. */
    public Optional<Checkpoint> checkpoint() {
        Walk walk = walk(List.of());
        return walk.found().intact() ? Optional.of(witness.sign(walk.head())) : Optional.empty();
    }

    private Walk walk(List<Checkpoint> kept) {
        List<Verification.Fault> faults = new ArrayList<>();
        List<Head> promised = new ArrayList<>(List.of(witness.head()));
        for (Checkpoint checkpoint : kept) {
            if (witness.signed(checkpoint)) {
                promised.add(checkpoint.head());
            } else {
                faults.add(new Verification.Fault(Verification.Kind.CHECKPOINT_NOT_OURS, checkpoint.entries()));
            }
        }
        promised.removeIf(Head.EMPTY::equals);
        Head last = Head.EMPTY;
        long count = 0;
        for (List<Row> rows = after(Long.MIN_VALUE); !rows.isEmpty(); rows = after(last.sequence())) {
            for (Row row : rows) {
                faultOf(row, last)
                        .filter(kind -> faults.size() < MOST_FAULTS)
                        .ifPresent(kind -> faults.add(
                                new Verification.Fault(kind, row.link().sequence())));
                last = new Head(row.link().sequence(), row.hash());
                promised.removeIf(last::equals);
                count++;
            }
        }
        promised.stream()
                .distinct()
                .forEach(head ->
                        faults.add(new Verification.Fault(Verification.Kind.CHECKPOINT_CONTRADICTED, head.sequence())));
        return new Walk(new Verification(faults.isEmpty(), count, faults), last);
    }

    private Optional<Verification.Kind> faultOf(Row row, Head before) {
        Link link = row.link();
        if (!link.hash().equals(row.hash())) {
            return Optional.of(Verification.Kind.ALTERED);
        } else if (link.sequence() != before.sequence() + 1
                || !link.previousHash().equals(before.hash())) {
            return Optional.of(Verification.Kind.BROKEN_LINK);
        }
        boolean detailIsRight = row.detail() == null
                ? link.detailHash() == null || wasErased(link)
                : Link.hashOf(row.detail()).equals(link.detailHash());
        return detailIsRight ? Optional.empty() : Optional.of(Verification.Kind.DETAIL_ALTERED);
    }

    private boolean wasErased(Link link) {
        return link.patientIds().size() == 1
                && database.sql(
                                "select exists (select from audit_entry where patient_ids = array[?] and action = ? and sequence > ?)")
                        .params(link.patientIds().get(0), TrailAction.DETAILS_ERASED.name(), link.sequence())
                        .query(Boolean.class)
                        .single();
    }

    private List<Row> after(long sequence) {
        return database.sql("""
                select * from audit_entry left join audit_detail using (sequence)
                where sequence > ? order by sequence limit ?""")
                .params(sequence, STRIDE)
                .query((row, number) -> new Row(Link.read(row), row.getString("hash"), row.getString("detail")))
                .list();
    }
}
