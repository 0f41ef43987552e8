package org.tsutae.server.dictionary;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tsutae.dictionary.Topic;
import org.tsutae.server.access.Allowed;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.text.Names;
import org.tsutae.wordfile.TypedWord;

/** The routes that read a dictionary. The subclasses say where each kind is, and who may come. */
abstract class BrowsingController {
    private final Browsing browsing;

    BrowsingController(Browsing browsing) {
        this.browsing = browsing;
    }

    @GetMapping
    ModelAndView show(
            OpenDictionary dictionary,
            @RequestParam(required = false) @Nullable Integer version,
            @RequestParam(defaultValue = "") String find,
            @RequestParam(defaultValue = "0") int page,
            @RequestParam(defaultValue = "0") long edit,
            Locale locale) {
        Browsing.Edition edition = browsing.read(dictionary, version);
        Optional<StoredWord> edited =
                edition.words().stream().filter(word -> word.id() == edit).findFirst();
        return dictionary
                .page("server/dictionary")
                .addObject("edition", edition)
                .addObject("list", WordListPage.of(edition.words(), Names.clip(find, TypedWord.MAX_CHARACTERS), page))
                .addObject("edited", edited.orElse(null))
                .addObject(
                        "editedWeight",
                        edited.map(word -> WordCells.weight(word.listed()).toPlainString())
                                .orElse(null))
                .addObject("usual", dictionary.usualLanguage(locale))
                .addObject("topics", Topic.values());
    }

    @GetMapping("/export")
    void export(
            OpenDictionary dictionary,
            @RequestParam(required = false) @Nullable Integer version,
            @RequestParam(defaultValue = "CSV") Export format,
            HttpServletResponse response)
            throws IOException {
        Browsing.Edition edition = browsing.export(dictionary, version, format);
        format.write(
                edition.words().stream().map(StoredWord::listed).toList(), "dictionary-v" + edition.number(), response);
    }

    @Controller
    @RequestMapping(DictionaryArgument.OF_SITE)
    @Allowed(Role.CLINICIAN)
    static class OfSite extends BrowsingController {
        OfSite(Browsing browsing) {
            super(browsing);
        }
    }

    @Controller
    @RequestMapping(DictionaryArgument.OF_STUDY)
    @Allowed({Role.RESEARCHER, Role.AUDITOR})
    static class OfStudy extends BrowsingController {
        OfStudy(Browsing browsing) {
            super(browsing);
        }
    }

    @Controller
    @RequestMapping(DictionaryArgument.OF_PATIENT)
    @Allowed({Role.CLINICIAN, Role.PARTNER})
    static class OfPatient extends BrowsingController {
        OfPatient(Browsing browsing) {
            super(browsing);
        }
    }

    /** Where the menu leads. That page links to the clinician's other sites. */
    @Controller
    @Allowed(Role.CLINICIAN)
    static class OfFirstSite {
        private final Dictionaries dictionaries;

        OfFirstSite(Dictionaries dictionaries) {
            this.dictionaries = dictionaries;
        }

        @GetMapping("/dictionaries")
        String show(Viewer viewer) {
            return dictionaries.ofFirstSite(viewer).redirect("");
        }
    }
}
