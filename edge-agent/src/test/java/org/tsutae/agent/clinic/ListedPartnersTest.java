package org.tsutae.agent.clinic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Clock;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tsutae.agent.partners.PartnerRefusal;
import org.tsutae.agent.partners.Partners;
import org.tsutae.sessionlog.Partner;

/** The clinic's partners come to the bedside, and the clinic turns nobody away from it. */
class ListedPartnersTest extends LinkedHome {
    private static final Partner HANAKO = new Partner(new UUID(0, 3), "Hanako");
    private static final Partner JIRO = new Partner(new UUID(0, 4), "Jiro");

    private Partners partners;

    @BeforeEach
    void pair() {
        partners = new Partners(folder, Clock.systemUTC());
        link.pair(clinic.link(), "Laptop");
    }

    @Test
    void chooseTheirPinOnceAndKeepItWhenTheClinicDropsThem() {
        list(HANAKO, JIRO);
        assertThat(partners.withoutPin()).containsExactly(HANAKO, JIRO);
        assertThatThrownBy(() -> partners.signIn(HANAKO.id(), "1234")).isInstanceOf(PartnerRefusal.class);

        partners.choosePin(HANAKO, "2468");
        assertThatThrownBy(() -> partners.choosePin(HANAKO, "1111")).isInstanceOf(PartnerRefusal.class);
        list();

        assertThat(partners.withoutPin()).isEmpty();
        assertThat(partners.byToken(partners.signIn(HANAKO.id(), "2468"))).contains(HANAKO);
    }

    @Test
    void oneWhoWasHereFirstTakesTheClinicsIdAndStaysSignedIn() {
        String token = partners.signIn(partners.add("Hanako", "2468").id(), "2468");
        list(HANAKO, JIRO);

        assertThat(partners.byToken(token)).contains(HANAKO);
        assertThat(partners.add("jiro", "1357")).isEqualTo(JIRO);
    }

    @Test
    void namesakesStayApartAndANewNameIsFollowed() {
        Partner namesake = new Partner(JIRO.id(), HANAKO.name());
        list(HANAKO, namesake);
        assertThat(partners.withoutPin()).containsExactly(HANAKO, namesake);

        partners.choosePin(namesake, "2468");
        list(HANAKO, JIRO);
        assertThat(partners.all()).containsExactly(JIRO);
        assertThat(partners.withoutPin()).containsExactly(HANAKO);
    }

    private void list(Partner... listed) {
        clinic.home = Homes.listing(listed);
        link.syncAndWait();
    }
}
