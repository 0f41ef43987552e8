package org.tsutae.agent.partners;

import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.text.Normalizer;
import java.time.Clock;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tsutae.agent.partners.PartnerRefusal.Reason;
import org.tsutae.agent.store.AgentFolder;
import org.tsutae.agent.store.Database;
import org.tsutae.agent.store.StoreException;
import org.tsutae.protocol.Json;
import org.tsutae.protocol.Sha256;
import org.tsutae.sessionlog.Partner;

/** The partners of this home, and the browsers they are signed in on. Refusals are {@link PartnerRefusal}s. */
public final class Partners {
    static final int MAX_NAME_CHARACTERS = 60;

    private static final Logger LOG = LoggerFactory.getLogger(Partners.class);
    private static final Duration IDLE_LIMIT = Duration.ofHours(12);
    // The console asks on every request, and each write is a flush to disk.
    private static final Duration LAST_SEEN_STEP = Duration.ofMinutes(1);
    private static final int TOKEN_BYTES = 32;
    private static final Pattern PIN = Pattern.compile("[0-9]{4,12}");
    // Controls, line breaks, half characters, and the marks that would reverse the text after a name.
    private static final Pattern NOT_IN_A_NAME =
            Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\p{Cs}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");
    private static final Pattern VISIBLE = Pattern.compile("[\\p{L}\\p{N}\\p{P}\\p{S}]");

    private final Database database;
    private final Clock clock;
    private final SecureRandom random = new SecureRandom();
    private final Map<UUID, WrongPins> wrongPins = new HashMap<>();

    public Partners(AgentFolder folder, Clock clock) {
        this.database = folder.database();
        this.clock = clock;
    }

    /** Those who have a PIN, in the order they were added. */
    public List<Partner> all() {
        return database.query(
                "SELECT id, name FROM partner WHERE pin_hash IS NOT NULL ORDER BY position", Partners::read);
    }

    /** Those whom the clinic knows, and who have yet to choose a PIN here. */
    public List<Partner> withoutPin() {
        return database.query("SELECT id, name FROM partner WHERE pin_hash IS NULL ORDER BY position", Partners::read);
    }

    /** Someone who gives the name of a partner {@link #withoutPin} becomes that partner. */
    public Partner add(String name, String pin) {
        String checked = checkedName(name);
        int added = database.update("""
                INSERT INTO partner (id, name, folded_name, pin_hash) VALUES (?, ?, ?, ?)
                ON CONFLICT (folded_name) DO UPDATE SET pin_hash = excluded.pin_hash WHERE pin_hash IS NULL""", UUID.randomUUID(), checked, folded(checked), newPinHash(pin));
        if (added == 0) {
            throw new PartnerRefusal(Reason.NAME_TAKEN);
        }
        return database.first("SELECT id, name FROM partner WHERE folded_name = ?", Partners::read, folded(checked))
                .orElseThrow();
    }

    /** Only for a partner {@link #withoutPin}. */
    public Partner choosePin(Partner partner, String pin) {
        int chosen = database.update(
                "UPDATE partner SET pin_hash = ? WHERE id = ? AND pin_hash IS NULL", newPinHash(pin), partner.id());
        if (chosen == 0) {
            throw new PartnerRefusal(Reason.NAME_TAKEN);
        }
        return partner;
    }

    /** Returns a token for the browser to keep, good until it has lain idle for twelve hours. */
    public String signIn(UUID partnerId, String pin) {
        checkPin(partnerId, plain(pin));
        byte[] secret = new byte[TOKEN_BYTES];
        random.nextBytes(secret);
        String token = Base64.getUrlEncoder().withoutPadding().encodeToString(secret);
        long now = clock.millis();
        database.transaction(() -> {
            database.update("DELETE FROM sign_in WHERE last_seen_epoch_millis <= ?", now - IDLE_LIMIT.toMillis());
            database.update(
                    "INSERT INTO sign_in (token_sha256, partner_id, last_seen_epoch_millis) VALUES (?, ?, ?)",
                    hash(token),
                    partnerId,
                    now);
        });
        return token;
    }

    /** Counts as a use of the token. */
    public Optional<Partner> byToken(String token) {
        record SignIn(Partner partner, long idleMillis) {}
        long now = clock.millis();
        Optional<SignIn> signIn = database.first(
                        """
                        SELECT id, name, last_seen_epoch_millis FROM sign_in JOIN partner ON id = partner_id
                        WHERE token_sha256 = ?""", row -> new SignIn(read(row), now - row.getLong("last_seen_epoch_millis")), hash(token))
                .filter(found -> found.idleMillis() < IDLE_LIMIT.toMillis());
        if (signIn.isPresent() && Math.abs(signIn.get().idleMillis()) >= LAST_SEEN_STEP.toMillis()) {
            noteUse(token, now);
        }
        return signIn.map(SignIn::partner);
    }

    public void signOut(String token) {
        database.update("DELETE FROM sign_in WHERE token_sha256 = ?", hash(token));
    }

    private synchronized void checkPin(UUID partnerId, String pin) {
        PinHash stored = database.first(
                        "SELECT pin_hash FROM partner WHERE id = ? AND pin_hash IS NOT NULL",
                        row -> Json.read(row.getString("pin_hash"), PinHash.class),
                        partnerId)
                .orElseThrow(() -> new PartnerRefusal(Reason.WRONG_PIN));
        WrongPins wrong = wrongPins.getOrDefault(partnerId, WrongPins.NONE);
        if (wrong.mustWait(clock.instant())) {
            throw new PartnerRefusal(Reason.TOO_MANY_TRIES);
        }
        if (!PIN.matcher(pin).matches() || !stored.matches(pin)) {
            wrongPins.put(partnerId, wrong.andAnother(clock.instant()));
            throw new PartnerRefusal(Reason.WRONG_PIN);
        }
        wrongPins.remove(partnerId);
    }

    /** A full disk must not also shut the partner out of the page that says so. */
    private void noteUse(String token, long now) {
        try {
            database.update("UPDATE sign_in SET last_seen_epoch_millis = ? WHERE token_sha256 = ?", now, hash(token));
        } catch (StoreException e) {
            LOG.warn("A sign-in could not be renewed: {}", e.getMessage());
        }
    }

    private String newPinHash(String pin) {
        String digits = plain(pin);
        if (!PIN.matcher(digits).matches()) {
            throw new PartnerRefusal(Reason.BAD_PIN);
        }
        return Json.write(PinHash.of(digits, random));
    }

    static String folded(String name) {
        return plain(name).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }

    static String printable(String name) {
        return NOT_IN_A_NAME.matcher(name).replaceAll(" ").strip();
    }

    private static String checkedName(String typed) {
        String name = typed.strip();
        if (name.codePointCount(0, name.length()) > MAX_NAME_CHARACTERS
                || NOT_IN_A_NAME.matcher(name).find()
                || !VISIBLE.matcher(name).find()) {
            throw new PartnerRefusal(Reason.BAD_NAME);
        }
        return name;
    }

    /** A Japanese keyboard types full-width digits and letters unless it is told not to. */
    private static String plain(String typed) {
        return Normalizer.normalize(typed, Normalizer.Form.NFKC).strip();
    }

    private static String hash(String token) {
        return Sha256.of(token.getBytes(StandardCharsets.UTF_8)).hex();
    }

    private static Partner read(ResultSet row) throws SQLException {
        return new Partner(UUID.fromString(row.getString("id")), row.getString("name"));
    }
}
