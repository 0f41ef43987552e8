package org.tsutae.agent.console;

import org.tsutae.agent.clinic.ClinicLink;
import org.tsutae.agent.clinic.PairingFailure;
import org.tsutae.agent.wording.Refusal;
import org.tsutae.protocol.ProtocolException;
import org.tsutae.sync.PairingLink;

/** Pairing with a clinic, and how sync is doing. */
final class ClinicPages {
    private static final String PAGE = "/clinic";
    private static final int LONGEST_LINK = 500;
    private static final int LONGEST_NAME = 60;

    private final ClinicLink clinic;

    ClinicPages(ClinicLink clinic) {
        this.clinic = clinic;
    }

    void addTo(Routes routes) {
        routes.page(
                PAGE,
                visit -> new Screen("clinic")
                        .with("sync", clinic.status())
                        .with("sharing", clinic.home().map(Sharing::of)));
        routes.step(PAGE, "/send", visit -> clinic.syncNow());
        routes.step(PAGE, "/pair", visit -> {
            String name = visit.text("deviceName", LONGEST_NAME);
            try {
                clinic.pair(link(visit), name.isEmpty() ? visit.messages().get("clinic.defaultName") : name);
            } catch (PairingFailure failure) {
                throw new Refusal("pairing." + failure.reason());
            }
        });
    }

    private static PairingLink link(Visit visit) {
        String link = visit.text("link", LONGEST_LINK);
        try {
            return link.isEmpty()
                    ? PairingLink.of(
                            visit.text("server", LONGEST_LINK),
                            visit.text("code", LONGEST_LINK),
                            visit.text("key", LONGEST_LINK))
                    : PairingLink.parse(link);
        } catch (ProtocolException e) {
            throw new Refusal(link.isEmpty() ? "pairing.parts" : "pairing.link");
        }
    }
}
