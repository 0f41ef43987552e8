package org.tsutae.server.consent;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tsutae.consent.ConsentModule;
import org.tsutae.server.text.InvalidInput;
import org.tsutae.server.text.Names;
import org.tsutae.server.text.Texts;

/** One version of a form in one language: exactly what a signer reads. */
public record FormText(String title, String introduction, Map<ConsentModule, String> modules) {
    private static final int LONGEST_INTRODUCTION = 20_000;

    /** The modules that such a form can have. It must have the first. */
    static List<ConsentModule> modulesFor(@Nullable UUID studyId) {
        return studyId == null
                ? List.of(ConsentModule.CARE_SHARING, ConsentModule.RAW_SIGNALS, ConsentModule.PUBLICATION)
                : List.of(
                        ConsentModule.STUDY_PARTICIPATION,
                        ConsentModule.RAW_SIGNALS,
                        ConsentModule.WORD_CONTENT,
                        ConsentModule.SECONDARY_USE,
                        ConsentModule.PUBLICATION);
    }

    /** From its parts by name: {@code title}, {@code introduction} and each module's. A module with no text is left out. */
    static FormText of(@Nullable UUID studyId, UnaryOperator<String> part) {
        Map<ConsentModule, String> modules = new EnumMap<>(ConsentModule.class);
        modulesFor(studyId).forEach(module -> modules.put(module, Texts.optional(part.apply(module.name()))));
        modules.values().removeIf(String::isEmpty);
        String introduction = Texts.optional(part.apply("introduction"), LONGEST_INTRODUCTION);
        InvalidInput.unless(
                !introduction.isEmpty()
                        && modules.containsKey(modulesFor(studyId).get(0)),
                "form-incomplete");
        return new FormText(Names.require(part.apply("title")), introduction, modules);
    }
}
