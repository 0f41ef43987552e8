package org.tsutae.agent.partners;

import java.util.List;
import org.tsutae.agent.store.AgentFolder;
import org.tsutae.agent.store.Database;
import org.tsutae.protocol.Json;
import org.tsutae.sessionlog.Partner;

/** Brings the partners whom the clinic knows to the bedside. It takes away no PIN, so the server locks nobody out. */
public final class ClinicPartners {
    private final Database database;

    public ClinicPartners(AgentFolder folder) {
        this.database = folder.database();
    }

    public void enlist(List<Partner> listed) {
        database.transaction(() -> {
            database.update("DELETE FROM partner WHERE pin_hash IS NULL");
            database.update(
                    "UPDATE partner SET listed = id IN (SELECT value FROM json_each(?))",
                    Json.write(listed.stream().map(Partner::id).toList()));
            listed.forEach(this::enlist);
        });
    }

    private void enlist(Partner partner) {
        String name = Partners.printable(partner.name());
        String folded = Partners.folded(name);
        if (database.update("UPDATE partner SET name = ? WHERE id = ?", name, partner.id()) > 0) {
            database.update("UPDATE OR IGNORE partner SET folded_name = ? WHERE id = ?", folded, partner.id());
            return;
        }
        // Someone who added themselves under this name keeps their PIN and sign-ins, and takes the clinic's id.
        if (database.update(
                        "UPDATE partner SET id = ?, listed = 1 WHERE folded_name = ? AND NOT listed",
                        partner.id(),
                        folded)
                > 0) {
            return;
        }
        boolean namesake = database.first("SELECT 1 FROM partner WHERE folded_name = ?", row -> true, folded)
                .isPresent();
        database.update(
                "INSERT INTO partner (id, name, folded_name, listed) VALUES (?, ?, ?, 1)",
                partner.id(),
                name,
                namesake ? folded + "\n" + partner.id() : folded);
    }
}
