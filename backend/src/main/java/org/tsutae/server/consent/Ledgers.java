package org.tsutae.server.consent;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.consent.ConsentModule;
import org.tsutae.server.access.Absent;

/** Reads ledgers. The caller has checked scope. */
@Service
@Transactional
public class Ledgers {
    private final Forms forms;
    private final JdbcClient database;

    Ledgers(Forms forms, JdbcClient database) {
        this.forms = forms;
        this.database = database;
    }

    /** The ledgers of some patients, read in a few queries however many they are. It lives as long as one request. */
    public final class Book {
        private final Map<UUID, List<Signature>> signatures;
        private final Map<UUID, List<Withdrawal>> withdrawals;
        private final Map<Optional<UUID>, List<Form>> versions = new HashMap<>();

        private Book(UUID[] patientIds) {
            signatures = database.sql("""
                    select *, exists (select from signature_scan where signature_id = id) as has_scan
                    from signature where patient_id = any (?) order by signed_at""").param(patientIds).query(Ledgers::signature).list().stream()
                    .collect(Collectors.groupingBy(Signature::patientId));
            withdrawals = database.sql("""
                    select w.*, erased_at from withdrawal w join signature s on s.id = w.signature_id left join erasure on withdrawal_id = w.id
                    where s.patient_id = any (?) order by w.entered_at""").param(patientIds).query(Ledgers::withdrawal).list().stream()
                    .collect(Collectors.groupingBy(Withdrawal::signatureId));
        }

        public Ledger of(UUID patientId, @Nullable UUID studyId) {
            List<Form> all = versions.computeIfAbsent(Optional.ofNullable(studyId), key -> forms.of(studyId));
            List<Signature> signed = signatures.getOrDefault(patientId, List.of()).stream()
                    .filter(signature -> all.stream().anyMatch(form -> form.id().equals(signature.formId())))
                    .toList();
            return new Ledger(
                    studyId,
                    all,
                    signed,
                    signed.stream()
                            .flatMap(signature -> withdrawals.getOrDefault(signature.id(), List.of()).stream())
                            .toList());
        }
    }

    public Book of(Collection<UUID> patientIds) {
        return new Book(patientIds.toArray(UUID[]::new));
    }

    public Ledger of(UUID patientId, @Nullable UUID studyId) {
        return of(List.of(patientId)).of(patientId, studyId);
    }

    Signature signature(UUID id) {
        return database.sql(
                        "select *, exists (select from signature_scan where signature_id = id) as has_scan from signature where id = ?")
                .param(id)
                .query(Ledgers::signature)
                .optional()
                .orElseThrow(Absent::new);
    }

    static String[] names(Set<ConsentModule> modules) {
        return modules.stream().sorted().map(Enum::name).toArray(String[]::new);
    }

    private static Signature signature(ResultSet row, int number) throws SQLException {
        return new Signature(
                row.getObject("id", UUID.class),
                row.getObject("patient_id", UUID.class),
                row.getObject("form_id", UUID.class),
                row.getString("language"),
                row.getString("text_sha256"),
                modules(row, "accepted"),
                row.getString("signer_name"),
                row.getObject("authority_id", UUID.class),
                Signature.Meaning.valueOf(row.getString("meaning")),
                row.getString("witness"),
                row.getString("means"),
                row.getObject("entered_by", UUID.class),
                row.getTimestamp("signed_at").toInstant(),
                row.getBoolean("has_scan"));
    }

    private static Withdrawal withdrawal(ResultSet row, int number) throws SQLException {
        Timestamp erasedAt = row.getTimestamp("erased_at");
        return new Withdrawal(
                row.getObject("id", UUID.class),
                row.getObject("signature_id", UUID.class),
                modules(row, "modules"),
                row.getBoolean("erase"),
                row.getString("signer_name"),
                row.getObject("authority_id", UUID.class),
                row.getTimestamp("effective_at").toInstant(),
                row.getTimestamp("entered_at").toInstant(),
                erasedAt == null ? null : erasedAt.toInstant());
    }

    private static Set<ConsentModule> modules(ResultSet row, String column) throws SQLException {
        return Stream.of((String[]) row.getArray(column).getArray())
                .map(ConsentModule::valueOf)
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(ConsentModule.class)));
    }
}
