package org.tsutae.server.dictionary;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.ModelAndView;
import org.tsutae.language.Language;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.audit.Act;
import org.tsutae.server.audit.Actor;

/** A dictionary in one viewer's hands. Holding one means that scope has been checked. */
public final class OpenDictionary {
    final Viewer viewer;
    final Owner owner;

    /** The patient's, where there is one. */
    final @Nullable Language language;

    private final Map<String, Object> heading;

    OpenDictionary(Viewer viewer, Owner owner, @Nullable Language language, Map<String, Object> heading) {
        this.viewer = viewer;
        this.owner = owner;
        this.language = language;
        this.heading = heading;
    }

    void requireEditor() {
        viewer.require(Role.CLINICIAN, Role.PARTNER, Role.RESEARCHER);
    }

    Act act(DictionaryAction action) {
        return owner.act(Actor.of(viewer), action);
    }

    /** For a word whose letters and form leave its language open. */
    Language usualLanguage(Locale pageLanguage) {
        return language == null ? Language.of(pageLanguage.getLanguage()) : language;
    }

    ModelAndView page(String template) {
        return new ModelAndView(template, heading)
                .addObject("kind", owner.kind().name())
                .addObject("base", owner.path())
                .addObject("editor", !viewer.is(Role.AUDITOR));
    }

    String redirect(String rest) {
        return "redirect:" + owner.path() + rest;
    }
}
