package org.tsutae.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tsutae.protocol.ProtocolException;
import org.tsutae.protocol.Sha256;

class PairingLinkTest {
    private static final Sha256 KEY = new Sha256("ab".repeat(32));
    private static final PairingLink LINK = new PairingLink(URI.create("https://clinic.example:8443"), "ABCD2345", KEY);

    @Test
    void readsALinkThatMailHasWrapped() {
        assertThat(PairingLink.parse(" https://clinic.example:8443/pair#code=abcd-2345&\r\n key=" + KEY + "\n"))
                .isEqualTo(LINK);
    }

    @Test
    void readsThePartsAsPeopleTypeThem() {
        assertThat(PairingLink.of("ｃｌｉｎｉｃ．ｅｘａｍｐｌｅ：８４４３/", "ａｂｃｄ　－２３４５", "AB:".repeat(31) + "AB"))
                .isEqualTo(LINK);
    }

    @Test
    void keepsAProxysPathAndNeedsNoKey() {
        assertThat(PairingLink.parse("https://clinic.example/tsutae/pair#code=ABCD"))
                .isEqualTo(new PairingLink(URI.create("https://clinic.example/tsutae"), "ABCD", null));
    }

    @ParameterizedTest
    @CsvSource({
        "http://clinic.example/pair#code=ABCD, https://",
        "https://user@clinic.example/pair#code=ABCD, address",
        "https://clinic.example:99999/pair#code=ABCD, address",
        "https://clinic.example?x=/pair#code=ABCD, address",
        "https://clinic.example/pair#code=AB, code",
        "https://clinic.example/pair#code=ABCD&key=abc, 64",
        "https://clinic.example/pair, pairing link"
    })
    void saysWhichPartIsWrong(String link, String hint) {
        assertThatThrownBy(() -> PairingLink.parse(link))
                .isInstanceOf(ProtocolException.class)
                .hasMessageContaining(hint);
    }

    @Property(seed = "21", tries = 2_000)
    void anyTextGivesAnHttpsLinkOrARefusal(@ForAll("nearlyLinks") String text) {
        PairingLink link;
        try {
            link = PairingLink.parse(text);
        } catch (ProtocolException refusal) {
            assertThat(refusal.getMessage()).hasLineCount(1);
            return;
        }
        assertThat(link.server().getScheme()).isEqualToIgnoringCase("https");
        assertThat(URI.create(link.server() + Sync.ENTRIES).getHost())
                .isNotNull()
                .isEqualTo(link.server().getHost());
        assertThat(PairingLink.parse(link.toString())).isEqualTo(link);
    }

    @Provide
    Arbitrary<String> nearlyLinks() {
        String whole = LINK.toString();
        Arbitrary<String> slips = Arbitraries.oneOf(
                Arbitraries.of("", "/", "#", "&", "?", "@", ":", "%", "[", " ", "://", "/pair"),
                Arbitraries.strings().ofMaxLength(4));
        Arbitrary<String> edited = Combinators.combine(
                        Arbitraries.integers().between(0, whole.length()),
                        Arbitraries.integers().between(0, 8),
                        slips)
                .as((at, cut, slip) ->
                        whole.substring(0, at) + slip + whole.substring(Math.min(at + cut, whole.length())));
        return Arbitraries.oneOf(edited, Arbitraries.strings());
    }
}
