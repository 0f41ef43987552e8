package org.tsutae.agent.clinic;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.tsutae.consent.Consent;
import org.tsutae.consent.ConsentModule;
import org.tsutae.sessionlog.Partner;
import org.tsutae.sync.Home;
import org.tsutae.sync.StudyProtocol;
import org.tsutae.sync.StudyTerms;

/** What a clinic might say of its patient. */
public final class Homes {
    public static final UUID STUDY = new UUID(0, 7);
    public static final Instant ISSUED = Instant.parse("2026-01-01T00:00:00Z");
    public static final Instant APPROVED_UNTIL = Instant.parse("2026-03-01T00:00:00Z");
    public static final Consent EVERYTHING = accepting(ConsentModule.values());

    private Homes() {}

    /** Reaching back over all sessions. */
    public static Consent accepting(ConsentModule... modules) {
        return new Consent(Stream.of(modules)
                .map(module -> new Consent.Span(module, null, null))
                .toList());
    }

    public static Consent withdrawn(Instant at) {
        return new Consent(Stream.of(ConsentModule.values())
                .map(module -> new Consent.Span(module, null, new Consent.End(at, Consent.Ending.WITHDRAWN)))
                .toList());
    }

    /** Two sessions a week. */
    public static StudyProtocol protocol(int version, int minutes, Map<String, Double> parameters) {
        return new StudyProtocol(version, List.of(new StudyProtocol.Method("nirs", "paper", parameters)), minutes, 2);
    }

    public static StudyTerms study(Consent consent) {
        return study(protocol(1, 60, Map.of()), consent, null);
    }

    public static StudyTerms study(StudyProtocol protocol, Consent consent, StudyTerms.Obstacle obstacle) {
        return new StudyTerms(STUDY, "Words at home", protocol, consent, APPROVED_UNTIL, obstacle);
    }

    public static Home sharing(Consent care, StudyTerms... studies) {
        return home(List.of(), care, List.of(studies), false);
    }

    static Home rotating(boolean asked) {
        return home(List.of(), EVERYTHING, List.of(), asked);
    }

    static Home listing(Partner... partners) {
        return home(List.of(partners), EVERYTHING, List.of(study(EVERYTHING)), false);
    }

    private static Home home(List<Partner> partners, Consent care, List<StudyTerms> studies, boolean rotate) {
        return new Home(
                1,
                new UUID(0, 9),
                "見本 太郎",
                "ja",
                "Example Clinic",
                ISSUED,
                partners,
                care,
                studies,
                rotate,
                null,
                null);
    }
}
