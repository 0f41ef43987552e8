package org.tsutae.agent.clinic;

import java.net.URI;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.store.AgentFolder;
import org.tsutae.agent.store.Database;
import org.tsutae.agent.store.Outbox;
import org.tsutae.protocol.Json;
import org.tsutae.protocol.Sha256;
import org.tsutae.sync.Home;
import org.tsutae.sync.Pairing;
import org.tsutae.sync.PairingLink;

/**
 * The folder's pairing. Each write names the credentials it was learned under, and does nothing if they have been
 * replaced meanwhile: a late answer from the old server says nothing about the new one.
 */
final class StoredPairing {
    private final Database database;
    private final Outbox outbox;

    StoredPairing(AgentFolder folder) {
        this.database = folder.database();
        this.outbox = folder.outbox();
    }

    record Credentials(URI server, @Nullable Sha256 key, String token) {
        /** Keeps the token out of logs. */
        @Override
        public String toString() {
            return "credentials for " + server;
        }
    }

    record Current(Credentials credentials, Home home, Instant lastContact, boolean revoked) {}

    Optional<Current> current() {
        return database.first("SELECT * FROM pairing", StoredPairing::read);
    }

    /** Queues everything again, because this server may have none of it and repeats are harmless. */
    void replace(PairingLink link, Pairing.Grant grant, Instant now) {
        database.transaction(() -> {
            database.update(
                    """
                    INSERT OR REPLACE INTO pairing (only_row, server, server_key, device_id, token, home, last_contact, revoked)
                    VALUES (1, ?, ?, ?, ?, ?, ?, 0)""", link.server(), link.key(), grant.deviceId(), grant.token(), Json.write(grant.home()), now);
            outbox.requeueAll();
        });
    }

    void checkedIn(Credentials under, Home home, Instant now) {
        whileCurrent(
                under, () -> database.update("UPDATE pairing SET home = ?, last_contact = ?", Json.write(home), now));
    }

    void settle(Credentials under, List<Outbox.Outcome> outcomes) {
        whileCurrent(under, () -> outbox.settle(outcomes));
    }

    void revoke(Credentials under) {
        whileCurrent(under, () -> database.update("UPDATE pairing SET revoked = 1"));
    }

    private void whileCurrent(Credentials under, Runnable write) {
        database.transaction(() -> {
            if (current().filter(now -> now.credentials().equals(under)).isPresent()) {
                write.run();
            }
        });
    }

    private static Current read(ResultSet row) throws SQLException {
        String key = row.getString("server_key");
        return new Current(
                new Credentials(
                        URI.create(row.getString("server")),
                        key == null ? null : new Sha256(key),
                        row.getString("token")),
                Json.read(row.getString("home"), Home.class),
                Instant.parse(row.getString("last_contact")),
                row.getBoolean("revoked"));
    }
}
