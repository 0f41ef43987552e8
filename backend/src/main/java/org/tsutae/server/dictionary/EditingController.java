package org.tsutae.server.dictionary;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.tsutae.language.Language;
import org.tsutae.server.access.Allowed;
import org.tsutae.server.access.Role;
import org.tsutae.server.text.InvalidInput;
import org.tsutae.wordfile.BadWord;
import org.tsutae.wordfile.ListedWord;
import org.tsutae.wordfile.TypedWord;

/** The routes that change a dictionary. The subclasses say where each kind is, and who may come. */
abstract class EditingController {
    private static final String PREVIEW = "/preview";

    private final Editing editing;
    private final Drafting drafting;
    private final Drafts drafts;

    EditingController(Editing editing, Drafting drafting, Drafts drafts) {
        this.editing = editing;
        this.drafting = drafting;
        this.drafts = drafts;
    }

    @PostMapping
    String add(OpenDictionary dictionary, WordForm form, Locale locale, RedirectAttributes next) {
        Language usual = language(form.language(), dictionary, locale);
        TypedWord typed = form.typed(false);
        try {
            editing.add(dictionary, typed.check(usual));
        } catch (BadWord bad) {
            if (bad.fault() != BadWord.Fault.NO_READING) {
                throw WordForm.refusal(bad);
            }
            drafts.keep(dictionary, drafting.ofWord(typed, usual));
            return dictionary.redirect(PREVIEW);
        }
        return done(dictionary, true, next);
    }

    @PostMapping("/edits")
    String edit(
            OpenDictionary dictionary,
            @RequestParam long word,
            @RequestParam(defaultValue = "false") boolean remove,
            WordForm form,
            Locale locale,
            RedirectAttributes next) {
        if (remove) {
            editing.remove(dictionary, word);
            return done(dictionary, true, next);
        }
        ListedWord checked = WordForm.check(form.typed(true), dictionary.usualLanguage(locale));
        return done(dictionary, editing.edit(dictionary, word, checked), next);
    }

    @PostMapping("/restorations")
    String restore(OpenDictionary dictionary, @RequestParam int version, RedirectAttributes next) {
        return done(dictionary, editing.restore(dictionary, version), next);
    }

    @PostMapping("/imports")
    String upload(
            OpenDictionary dictionary,
            @RequestParam(required = false) @Nullable MultipartFile file,
            @RequestParam(required = false) @Nullable String language,
            Locale locale)
            throws IOException {
        if (file == null) {
            throw new InvalidInput("field", "file");
        }
        String name = Objects.toString(file.getOriginalFilename(), "");
        drafts.keep(
                dictionary, drafting.ofFile(dictionary, name, file.getBytes(), language(language, dictionary, locale)));
        return dictionary.redirect(PREVIEW);
    }

    @GetMapping(PREVIEW)
    ModelAndView preview(OpenDictionary dictionary, HttpServletRequest request, RedirectAttributes next) {
        Optional<Drafts.Preview> preview = drafts.preview(dictionary);
        if (preview.isEmpty()) {
            // A confirmation that found no draft comes back here, and its cause must reach the page that is shown.
            Optional.ofNullable(RequestContextUtils.getInputFlashMap(request))
                    .ifPresent(earlier -> earlier.forEach(next::addFlashAttribute));
            return new ModelAndView(dictionary.redirect(""));
        }
        return dictionary.page("server/dictionary-preview").addObject("preview", preview.get());
    }

    @PostMapping(PREVIEW)
    String confirm(
            OpenDictionary dictionary,
            @RequestParam UUID draft,
            @RequestParam(required = false) @Nullable Integer base,
            @RequestParam Map<String, String> fields,
            RedirectAttributes next) {
        // The button that confirms carries the version that was previewed, and the one that cancels none.
        if (base == null) {
            drafts.discard(dictionary, draft);
            return done(dictionary, false, next);
        }
        return done(
                dictionary,
                drafts.confirm(dictionary, draft, base, line -> fields.getOrDefault("reading-" + line, "")),
                next);
    }

    private static Language language(@Nullable String chosen, OpenDictionary dictionary, Locale locale) {
        try {
            return chosen == null ? dictionary.usualLanguage(locale) : Language.of(chosen);
        } catch (IllegalArgumentException unknown) {
            throw new InvalidInput("language");
        }
    }

    private static String done(OpenDictionary dictionary, boolean changed, RedirectAttributes next) {
        next.addFlashAttribute("outcome", changed ? "saved" : "unchanged");
        return dictionary.redirect("");
    }

    @Controller
    @RequestMapping(DictionaryArgument.OF_SITE)
    @Allowed(Role.CLINICIAN)
    static class OfSite extends EditingController {
        OfSite(Editing editing, Drafting drafting, Drafts drafts) {
            super(editing, drafting, drafts);
        }
    }

    @Controller
    @RequestMapping(DictionaryArgument.OF_STUDY)
    @Allowed(Role.RESEARCHER)
    static class OfStudy extends EditingController {
        OfStudy(Editing editing, Drafting drafting, Drafts drafts) {
            super(editing, drafting, drafts);
        }
    }

    @Controller
    @RequestMapping(DictionaryArgument.OF_PATIENT)
    @Allowed({Role.CLINICIAN, Role.PARTNER})
    static class OfPatient extends EditingController {
        OfPatient(Editing editing, Drafting drafting, Drafts drafts) {
            super(editing, drafting, drafts);
        }
    }
}
