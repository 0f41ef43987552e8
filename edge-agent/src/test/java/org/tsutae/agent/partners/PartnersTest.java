package org.tsutae.agent.partners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.List;
import java.util.UUID;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tsutae.agent.partners.PartnerRefusal.Reason;
import org.tsutae.agent.store.AgentFolder;
import org.tsutae.sessionlog.Partner;

class PartnersTest {
    private static final String PIN = "90817263";

    @TempDir
    Path path;

    private Instant now = Instant.parse("2026-01-05T10:00:00Z");
    private final Clock clock = ((InstantSource) () -> now).withZone(ZoneOffset.UTC);
    private AgentFolder folder;
    private Partners partners;

    @BeforeEach
    void open() {
        folder = AgentFolder.open(path);
        partners = new Partners(folder, clock);
    }

    @AfterEach
    void close() {
        folder.close();
    }

    @Test
    void takesNamesAndPinsAsPeopleTypeThem() {
        Partner hanako = partners.add("　見本 花子 ", "１２３４");
        Partner longest = partners.add("𠮷".repeat(60), "123456789012");
        Partner marked = partners.add("<b>O'Brien</b>", "0000");
        assertThat(hanako.name()).isEqualTo("見本 花子");
        assertThat(partners.all()).containsExactly(hanako, longest, marked);
        assertThat(partners.byToken(partners.signIn(hanako.id(), "12３４"))).contains(hanako);
    }

    @Test
    void refusesBadNamesAndPins() {
        for (String name : List.of(
                "",
                " 　",
                "a".repeat(61),
                "two\nlines",
                "bell\u0007x",
                Character.toString(0x200B),
                "a" + Character.toString(0x202E))) {
            assertRefused(Reason.BAD_NAME, () -> partners.add(name, PIN));
        }
        for (String pin : List.of("", "123", "1234567890123", "12a4", "12 34", "-1234")) {
            assertRefused(Reason.BAD_PIN, () -> partners.add("Ann", pin));
        }
        assertThat(partners.all()).isEmpty();
    }

    @Test
    void aNameIsTakenInAnyCaseOrWidth() {
        partners.add("Émi", PIN);
        assertRefused(Reason.NAME_TAKEN, () -> partners.add("éMI", PIN));
        assertRefused(Reason.NAME_TAKEN, () -> partners.add("Éｍｉ", PIN));
    }

    @Test
    void storesNeitherPinNorToken() {
        String token = partners.signIn(partners.add("Ann", PIN).id(), PIN);
        partners.add("Bo", PIN);
        assertThat(folder.database()
                        .query(
                                "SELECT pin_hash FROM partner UNION ALL SELECT token_sha256 FROM sign_in",
                                row -> row.getString(1)))
                .hasSize(3)
                .doesNotHaveDuplicates()
                .noneMatch(stored -> stored.contains(PIN) || stored.contains(token));
    }

    @Test
    void aSignInSurvivesARestartAndEndsAfterTwelveIdleHours() {
        Partner ann = partners.add("Ann", PIN);
        String token = partners.signIn(ann.id(), PIN);
        for (int day = 0; day < 2; day++) {
            close();
            open();
            pass(Duration.ofHours(12).minusSeconds(1));
            assertThat(partners.byToken(token)).contains(ann);
        }
        pass(Duration.ofHours(12));
        assertThat(partners.byToken(token)).isEmpty();
    }

    @Test
    void aSignInHoldsWhenNothingCanBeWritten() {
        Partner ann = partners.add("Ann", PIN);
        String token = partners.signIn(ann.id(), PIN);
        folder.database().update("PRAGMA query_only = 1");
        pass(Duration.ofHours(1));
        assertThat(partners.byToken(token)).contains(ann);
    }

    @Test
    void signingOutEndsOnlyThatBrowser() {
        Partner ann = partners.add("Ann", PIN);
        String tablet = partners.signIn(ann.id(), PIN);
        String laptop = partners.signIn(ann.id(), PIN);
        partners.signOut(tablet);
        assertThat(partners.byToken(tablet)).isEmpty();
        assertThat(partners.byToken(laptop)).contains(ann);
        assertThat(partners.byToken("")).isEmpty();
        assertRefused(Reason.WRONG_PIN, () -> partners.signIn(UUID.randomUUID(), PIN));
    }

    @Test
    void wrongPinsDelayOnePartnerByHalfAMinuteAtMost() {
        Partner ann = partners.add("Ann", PIN);
        Partner bo = partners.add("Bo", "1234");
        mistypeFiveTimes(ann);
        assertThat(partners.byToken(partners.signIn(bo.id(), "1234"))).contains(bo);
        pass(Duration.ofSeconds(30));
        assertRefused(Reason.WRONG_PIN, () -> partners.signIn(ann.id(), ""));
        pass(Duration.ofSeconds(29));
        assertRefused(Reason.TOO_MANY_TRIES, () -> partners.signIn(ann.id(), PIN));
        pass(Duration.ofSeconds(1));
        assertThat(partners.byToken(partners.signIn(ann.id(), PIN))).contains(ann);
        mistypeFiveTimes(ann);
    }

    @Test
    void aClockSetBackLocksNobodyOut() {
        Partner ann = partners.add("Ann", PIN);
        mistypeFiveTimes(ann);
        pass(Duration.ofDays(-365));
        assertThat(partners.byToken(partners.signIn(ann.id(), PIN))).contains(ann);
    }

    private void mistypeFiveTimes(Partner partner) {
        for (int i = 0; i < 5; i++) {
            assertRefused(Reason.WRONG_PIN, () -> partners.signIn(partner.id(), "1234"));
        }
        assertRefused(Reason.TOO_MANY_TRIES, () -> partners.signIn(partner.id(), PIN));
    }

    private void pass(Duration time) {
        now = now.plus(time);
    }

    private static void assertRefused(Reason reason, ThrowingCallable act) {
        assertThatExceptionOfType(PartnerRefusal.class)
                .isThrownBy(act)
                .extracting(PartnerRefusal::reason)
                .isEqualTo(reason);
    }
}
