package org.tsutae.agent.console;

import java.util.function.Supplier;
import org.tsutae.agent.partners.PartnerRefusal;
import org.tsutae.agent.partners.Partners;
import org.tsutae.agent.wording.Refusal;
import org.tsutae.sessionlog.Partner;

/** Who sits at the bedside, and in which language they read. */
final class PartnerPages {
    private final Partners partners;

    PartnerPages(Partners partners) {
        this.partners = partners;
    }

    void addTo(Routes routes) {
        routes.openPage(
                "/partner",
                visit ->
                        new Screen("partner").with("partners", partners.all()).with("expected", partners.withoutPin()));
        routes.openAction(
                "/partner/first-pin",
                visit -> signIn(
                        visit,
                        () -> partners.choosePin(
                                visit.choice(
                                        "expected",
                                        partners.withoutPin(),
                                        partner -> partner.id().toString()),
                                visit.field("pin"))));
        routes.openAction(
                "/partner/add", visit -> signIn(visit, () -> partners.add(visit.field("name"), visit.field("pin"))));
        routes.openAction(
                "/partner/sign-in",
                visit -> signIn(
                        visit,
                        () -> visit.choice(
                                "partner",
                                partners.all(),
                                partner -> partner.id().toString())));
        routes.openAction("/partner/sign-out", visit -> {
            visit.cookie(Visit.PARTNER_COOKIE).ifPresent(partners::signOut);
            return "/partner";
        });
        routes.openAction("/language", visit -> {
            visit.setCookie(Visit.LANGUAGE_COOKIE, visit.languageField().code());
            return visit.previousPage();
        });
    }

    private String signIn(Visit visit, Supplier<Partner> who) {
        try {
            visit.setCookie(Visit.PARTNER_COOKIE, partners.signIn(who.get().id(), visit.field("pin")));
            return "/";
        } catch (PartnerRefusal refusal) {
            throw new Refusal("partner." + refusal.reason());
        }
    }
}
