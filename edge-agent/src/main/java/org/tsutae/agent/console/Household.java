package org.tsutae.agent.console;

import java.util.stream.Stream;
import org.tsutae.agent.channel.NirsChannel;
import org.tsutae.agent.clinic.ClinicLink;
import org.tsutae.agent.partners.Partners;
import org.tsutae.agent.session.Bedside;
import org.tsutae.agent.source.StandInMind;
import org.tsutae.agent.store.AgentFolder;
import org.tsutae.agent.vocabulary.OurWords;
import org.tsutae.agent.vocabulary.PatientDictionary;
import org.tsutae.language.Language;
import org.tsutae.sessionlog.LifecycleEvent.SessionStarted;
import org.tsutae.sessionlog.Source;
import org.tsutae.sync.Home;

/** The parts of the agent that the console works with. */
public record Household(
        AgentFolder folder,
        Bedside bedside,
        NirsChannel nirs,
        StandInMind standIn,
        Partners partners,
        ClinicLink clinic,
        OurWords words,
        PatientDictionary dictionary) {
    boolean hasStandIn() {
        return bedside.source().kind() != Source.Kind.DEVICE;
    }

    /** That of the last session, or else the one that the clinic has on record. */
    Language patientLanguage(Language otherwise) {
        return folder.log()
                .last(SessionStarted.class)
                .map(entry -> entry.event() instanceof SessionStarted started ? started.language() : null)
                .or(() -> clinic.home().map(Home::language))
                .flatMap(code -> Stream.of(Language.values())
                        .filter(language -> language.code().equals(code))
                        .findFirst())
                .orElse(otherwise);
    }
}
