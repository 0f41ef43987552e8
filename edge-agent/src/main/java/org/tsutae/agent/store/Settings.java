package org.tsutae.agent.store;

import java.util.Optional;

/** Choices that the agent remembers. They stay in the home. */
public final class Settings {
    private final Database database;

    Settings(Database database) {
        this.database = database;
    }

    public Optional<String> get(String key) {
        return database.first("SELECT value FROM setting WHERE key = ?", row -> row.getString("value"), key);
    }

    public void put(String key, String value) {
        database.update("INSERT OR REPLACE INTO setting (key, value) VALUES (?, ?)", key, value);
    }
}
