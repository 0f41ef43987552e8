package org.tsutae.server.consent;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tsutae.consent.ConsentModule;
import org.tsutae.protocol.Json;
import org.tsutae.protocol.Sha256;
import org.tsutae.server.study.Reviewed;

/**
 * One immutable version of a consent form.
 *
 * @param studyId absent for the care form
 * @param english the JSON of a {@link FormText}, as is {@code japanese}
 * @param demandsReconsent its approval ends the consents given on earlier versions
 */
public record Form(
        UUID id,
        @Nullable UUID studyId,
        int version,
        String english,
        String japanese,
        boolean demandsReconsent,
        Instant proposedAt,
        @Nullable Decision decision,
        @Nullable Instant decidedAt,
        String remark)
        implements Reviewed {
    public FormText text(String language) {
        return Json.read(stored(language), FormText.class);
    }

    public String hash(String language) {
        return Sha256.of(stored(language).getBytes(StandardCharsets.UTF_8)).hex();
    }

    public Set<ConsentModule> modules() {
        return text("en").modules().keySet();
    }

    private String stored(String language) {
        return language.equals("ja") ? japanese : english;
    }
}
