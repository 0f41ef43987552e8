package org.tsutae.agent.study;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.channel.Channels;
import org.tsutae.agent.channel.YesNoChannel;
import org.tsutae.agent.store.SessionLog;
import org.tsutae.agent.wording.Refusal;
import org.tsutae.consent.ConsentModule;
import org.tsutae.sessionlog.LifecycleEvent.Deviation;
import org.tsutae.sessionlog.LifecycleEvent.SessionStarted;
import org.tsutae.sessionlog.StudySession;
import org.tsutae.sync.Home;
import org.tsutae.sync.StudyProtocol;
import org.tsutae.sync.StudyTerms;

/** Holds study sessions to their protocol. It needs only the stored terms and the log, so it works offline. */
public final class StudyRules {
    private static final Duration WEEK = Duration.ofDays(7);

    private final KnownTerms known;
    private final SessionLog log;
    private final Channels channels;
    private final Clock clock;

    public StudyRules(KnownTerms known, SessionLog log, Channels channels, Clock clock) {
        this.known = known;
        this.log = log;
        this.channels = channels;
        this.clock = clock;
    }

    /** Leave to start a session, which lasts no longer than {@code timeLimit}. */
    public record Admission(StudySession session, YesNoChannel channel, Duration timeLimit) {}

    public List<StudyOffer> offers() {
        return known.home().stream()
                .flatMap(home -> home.studies().stream().map(terms -> offer(home, terms)))
                .toList();
    }

    /** Throws a {@link Refusal} that names the {@link Bar}, if there is one. */
    public Admission admit(UUID studyId, Duration wanted, YesNoChannel chosen) {
        Home home = known.home().orElseThrow(() -> refusal(Bar.NOT_ENROLLED));
        StudyTerms terms = home.study(studyId).orElseThrow(() -> refusal(Bar.NOT_ENROLLED));
        Bar bar = offer(home, terms).bar();
        if (bar != null) {
            throw refusal(bar);
        }
        StudyProtocol protocol = terms.protocol();
        // Another classifier may stand in for the chosen one, but probes never for the partner's eyes.
        YesNoChannel channel = Stream.concat(
                        Stream.of(chosen),
                        channels.all().stream().filter(other -> other.name().equals(chosen.name())))
                .flatMap(candidate -> asAllowed(candidate, protocol).stream())
                .findFirst()
                .orElseThrow(() -> new Refusal("study.channel"));
        return new Admission(
                new StudySession(studyId, terms.title(), protocol.version(), home.issuedAt(), channel.parameters()),
                channel,
                Collections.min(List.of(wanted, Duration.ofMinutes(protocol.timeLimitMinutes()))));
    }

    /** What has become of the terms since this session began, if anything. */
    public Optional<Deviation> changeSince(StudySession session) {
        Home home = known.home().orElse(null);
        StudyTerms terms = home == null ? null : home.study(session.studyId()).orElse(null);
        if (home == null || terms == null || lapse(home, terms) != null) {
            return Optional.of(Deviation.TERMS_ENDED);
        }
        return terms.protocol().version() == session.protocolVersion()
                ? Optional.empty()
                : Optional.of(Deviation.PROTOCOL_CHANGED);
    }

    private StudyOffer offer(Home home, StudyTerms terms) {
        int held = sessionsThisWeek(terms.studyId());
        Bar bar = lapse(home, terms);
        if (bar == null
                && channels.all().stream()
                        .allMatch(
                                channel -> asAllowed(channel, terms.protocol()).isEmpty())) {
            bar = Bar.METHOD;
        } else if (bar == null && held >= terms.protocol().sessionsPerWeek()) {
            bar = Bar.WEEKLY_LIMIT;
        }
        return new StudyOffer(terms, bar, held);
    }

    private @Nullable Bar lapse(Home home, StudyTerms terms) {
        // A home's clock may be slow, but it cannot be earlier than the server's last word.
        Instant now = Collections.max(List.of(clock.instant(), home.issuedAt()));
        if (terms.obstacle() != null) {
            return Bar.of(terms.obstacle());
        } else if (!terms.consent().stands(ConsentModule.STUDY_PARTICIPATION)) {
            return Bar.NO_CONSENT;
        } else if (!now.isBefore(terms.approvedUntil())) {
            return Bar.NO_APPROVAL;
        }
        return known.revoked() ? Bar.DISCONNECTED : null;
    }

    private static Optional<YesNoChannel> asAllowed(YesNoChannel channel, StudyProtocol protocol) {
        try {
            return protocol.method(channel.name(), channel.method()).map(method -> channel.with(method.parameters()));
        } catch (IllegalArgumentException unusable) {
            return Optional.empty();
        }
    }

    /** Either way from now, so that setting the clock back a day frees no session. */
    private int sessionsThisWeek(UUID studyId) {
        Instant now = clock.instant();
        return (int) log.latest(SessionStarted.class, 0, Integer.MAX_VALUE).stream()
                .filter(entry -> Duration.between(entry.at(), now).abs().compareTo(WEEK) < 0)
                .filter(entry -> entry.event() instanceof SessionStarted started
                        && started.study() != null
                        && started.study().studyId().equals(studyId))
                .count();
    }

    private static Refusal refusal(Bar bar) {
        return new Refusal("study." + bar);
    }
}
