package org.tsutae.server.dictionary;

import java.util.UUID;
import org.tsutae.server.audit.Act;
import org.tsutae.server.audit.Actor;

/** Whose a dictionary is. Its id is the dictionary's too. */
record Owner(Kind kind, UUID id) {

    enum Kind {
        SITE,
        STUDY,
        PATIENT
    }

    String path() {
        return switch (kind) {
            case SITE -> "/dictionaries/" + id;
            case STUDY -> "/studies/" + id + "/dictionary";
            case PATIENT -> "/patients/" + id + "/dictionary";
        };
    }

    Act act(Actor actor, DictionaryAction action) {
        Act act = Act.by(actor, action);
        return switch (kind) {
            case SITE -> act.on(id);
            case STUDY -> act.inStudy(id);
            case PATIENT -> act.ofPatient(id);
        };
    }
}
