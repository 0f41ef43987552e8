package org.tsutae.consent;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parts of one session that consent opens to one use. */
public record Coverage(Set<Part> parts) {
    public static final Coverage NOTHING = new Coverage(Set.of());
    public static final Coverage OUTLINE = new Coverage(Set.of(Part.OUTLINE));
    public static final Coverage EVERYTHING = new Coverage(Set.of(Part.values()));

    private static final Coverage NO_RAW = EVERYTHING.without(Set.of(Part.SIGNAL_RAW, Part.CONTENT_RAW));
    private static final Coverage NO_WORDS = EVERYTHING.without(Set.of(Part.CONTENT, Part.CONTENT_RAW));
    private static final Coverage NEITHER = NO_WORDS.without(Set.of(Part.SIGNAL_RAW));

    public Coverage {
        parts = Set.copyOf(parts);
    }

    static Coverage forCare(Consent care, Recorded session) {
        return care.covers(ConsentModule.CARE_SHARING, session)
                ? of(true, care.covers(ConsentModule.RAW_SIGNALS, session))
                : NOTHING;
    }

    /** Only for a session of that study. */
    public static Coverage forResearch(Consent study, Recorded session) {
        return study.covers(ConsentModule.STUDY_PARTICIPATION, session)
                ? of(
                        study.covers(ConsentModule.WORD_CONTENT, session),
                        study.covers(ConsentModule.RAW_SIGNALS, session))
                : NOTHING;
    }

    /**
     * What may leave the home, and what the patient's clinic may see. A study session's outline always may, so that the
     * ethics auditor learns of it.
     *
     * @param study absent for a care session
     */
    public static Coverage forClinic(Consent care, @Nullable Consent study, Recorded session) {
        Coverage asCare = forCare(care, session);
        return study == null ? asCare : asCare.or(forResearch(study, session)).or(OUTLINE);
    }

    public boolean allows(Part part) {
        return parts.contains(part);
    }

    public Coverage without(Set<Part> removed) {
        return new Coverage(
                parts.stream().filter(part -> !removed.contains(part)).collect(Collectors.toSet()));
    }

    private Coverage or(Coverage other) {
        return new Coverage(Stream.concat(parts.stream(), other.parts.stream()).collect(Collectors.toSet()));
    }

    private static Coverage of(boolean words, boolean raw) {
        if (words) {
            return raw ? EVERYTHING : NO_RAW;
        }
        return raw ? NO_WORDS : NEITHER;
    }
}
