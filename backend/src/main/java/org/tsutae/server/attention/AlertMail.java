package org.tsutae.server.attention;

import java.sql.Timestamp;
import java.text.Normalizer;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.MessageSource;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.mail.MailException;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.account.Accounts;
import org.tsutae.server.audit.Act;
import org.tsutae.server.audit.Actor;
import org.tsutae.server.audit.Audit;
import org.tsutae.server.database.Rows;
import org.tsutae.server.jobs.Chore;
import org.tsutae.server.patient.Patients;
import org.tsutae.server.text.InvalidInput;
import org.tsutae.server.tls.PublicAddress;

/** Tells clinicians by e-mail that alerts wait. A message says whether one is urgent, and nothing else about anybody. */
@Service
public class AlertMail implements Chore {
    private static final Logger LOG = LoggerFactory.getLogger(AlertMail.class);

    /** What is not urgent is gathered into one message in so long. */
    private static final Duration QUIET_FOR = Duration.ofHours(6);

    private final Optional<MailServer> server;
    private final Accounts accounts;
    private final PublicAddress address;
    private final MessageSource messages;
    private final JdbcClient database;
    private final TransactionTemplate transaction;
    private final Audit audit;
    private final Clock clock;

    AlertMail(
            Optional<MailServer> server,
            Accounts accounts,
            PublicAddress address,
            MessageSource messages,
            JdbcClient database,
            TransactionTemplate transaction,
            Audit audit,
            Clock clock) {
        this.server = server;
        this.accounts = accounts;
        this.address = address;
        this.messages = messages;
        this.database = database;
        this.transaction = transaction;
        this.audit = audit;
        this.clock = clock;
    }

    /** It is {@code failing} while the mail server has not taken the last message. */
    public record Subscription(
            UUID accountId,
            String address,
            String language,
            boolean urgentOnly,
            @Nullable Instant sentAt,
            boolean failing) {}

    private record Untold(UUID id, Reason reason) {}

    public boolean isSetUp() {
        return server.isPresent();
    }

    public Optional<Subscription> of(Viewer viewer) {
        return database.sql("select * from alert_subscription where account_id = ?")
                .param(viewer.accountId())
                .query(Rows.as(Subscription.class))
                .optional();
    }

    /** An empty address ends it. */
    @Transactional
    void subscribe(Viewer viewer, String typed, String language, boolean urgentOnly) {
        String to = Normalizer.normalize(typed, Normalizer.Form.NFKC).strip();
        InvalidInput.unless(to.isEmpty() || MailServer.isAddress(to), "mail-address");
        audit.record(Act.by(viewer, AlertAction.ALERT_MAIL_CHANGED)
                .changedPersonal(
                        "address", of(viewer).map(Subscription::address).orElse(""), to)
                .with("urgentOnly", urgentOnly));
        database.sql("delete from alert_subscription where account_id = ?")
                .param(viewer.accountId())
                .update();
        if (!to.isEmpty()) {
            database.sql("insert into alert_subscription values (?, ?, ?, ?)")
                    .params(viewer.accountId(), to, Patients.requireLanguage(language), urgentOnly)
                    .update();
        }
    }

    @Override
    public String name() {
        return "alert-mail";
    }

    @Override
    public Duration every() {
        return Duration.ofSeconds(30);
    }

    @Override
    public void run() {
        server.ifPresent(mail -> database.sql("select * from alert_subscription")
                .query(Rows.as(Subscription.class))
                .list()
                .forEach(subscription -> accounts.viewer(subscription.accountId())
                        .ifPresent(viewer -> tell(mail, subscription, viewer))));
    }

    /** Noted only once it is sent: after a crash it comes twice, and never not at all. */
    private void tell(MailServer mail, Subscription subscription, Viewer viewer) {
        List<Untold> untold = database.sql("""
                select a.id, reason from alert a join patient p on p.id = patient_id
                where site_id = any (?) and acknowledged_at is null
                  and not exists (select from alert_mailed where alert_id = a.id and account_id = ?)""")
                .param(viewer.siteIds().toArray(UUID[]::new))
                .param(viewer.accountId())
                .query(Rows.as(Untold.class))
                .list();
        boolean urgent = untold.stream().anyMatch(alert -> alert.reason() == Reason.URGENT_NEED);
        boolean quiet = subscription.urgentOnly()
                || (subscription.sentAt() != null
                        && subscription.sentAt().isAfter(clock.instant().minus(QUIET_FOR)));
        if (untold.isEmpty() || (quiet && !urgent)) {
            return;
        }
        Locale locale = Locale.forLanguageTag(subscription.language());
        try {
            mail.send(
                    subscription.address(),
                    messages.getMessage(urgent ? "alerts.mail.subject.urgent" : "alerts.mail.subject", null, locale),
                    messages.getMessage("alerts.mail.text", new Object[] {address.url() + "/patients"}, locale));
        } catch (MailException e) {
            if (!subscription.failing()) {
                LOG.warn(
                        "an alert could not be sent by e-mail, and is tried again: {}",
                        NestedExceptionUtils.getMostSpecificCause(e).getMessage());
            }
            database.sql("update alert_subscription set failing = true where account_id = ?")
                    .param(viewer.accountId())
                    .update();
            return;
        }
        transaction.executeWithoutResult(status -> {
            database.sql("insert into alert_mailed select id, ? from alert where id = any (?) on conflict do nothing")
                    .param(viewer.accountId())
                    .param(untold.stream().map(Untold::id).toArray(UUID[]::new))
                    .update();
            database.sql("update alert_subscription set sent_at = ?, failing = false where account_id = ?")
                    .params(Timestamp.from(clock.instant()), viewer.accountId())
                    .update();
            audit.record(Act.by(Actor.SYSTEM, AlertAction.ALERT_MAILED).on(viewer.accountId()));
        });
    }
}
