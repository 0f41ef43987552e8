package org.tsutae.agent.console;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tsutae.agent.channel.Channels;
import org.tsutae.agent.channel.NirsChannel;
import org.tsutae.agent.clinic.ClinicLink;
import org.tsutae.agent.partners.Partners;
import org.tsutae.agent.rig.Rig;
import org.tsutae.agent.session.Bedside;
import org.tsutae.agent.session.Session;
import org.tsutae.agent.source.StandInMind;
import org.tsutae.agent.store.AgentFolder;
import org.tsutae.agent.vocabulary.OurWords;
import org.tsutae.agent.vocabulary.PatientDictionary;
import org.tsutae.language.Language;
import org.tsutae.sessionlog.LifecycleEvent.SessionStarted;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.Source;
import org.tsutae.sync.Home;

/** The parts of the agent that the console works with. */
public record Household(
        AgentFolder folder,
        Bedside bedside,
        Rig rig,
        NirsChannel nirs,
        StandInMind standIn,
        Partners partners,
        ClinicLink clinic,
        OurWords words,
        PatientDictionary dictionary) {
    /** That of the open session, or else the agent's own. */
    Source source() {
        Session session = bedside.now().session();
        return session == null ? bedside.source() : session.started().source();
    }

    boolean hasStandIn() {
        return source().kind().standsIn();
    }

    /** Starts the question's trial, or logs it with the answer that the partner has keyed in. */
    void ask(Visit visit, Function<Session, Question> question) {
        if (visit.field("answer").isEmpty()) {
            bedside.ask(visit.revision(), session -> {
                standIn.turnTo(session.started().study());
                return question.apply(session);
            });
        } else {
            String answer = visit.choice("answer", List.of("yes", "no", "unclear"), Function.identity());
            bedside.key(visit.revision(), question, answer.equals("unclear") ? null : answer.equals("yes"));
        }
    }

    /** The way of hearing answers that the last session used. */
    String usualChannel() {
        return folder.log()
                .last(SessionStarted.class)
                .flatMap(entry -> folder.log().started(entry.sessionId()))
                .filter(started -> started.study() == null)
                .map(Channels::idOf)
                .filter(channels()::contains)
                .orElse(channels().get(0));
    }

    /** Those that the device or stand-in allows, the default first. */
    List<String> channels() {
        return Channels.IDS.stream()
                .filter(id -> Channels.sensorOf(id).map(rig.sensors()::contains).orElse(true))
                .toList();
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
