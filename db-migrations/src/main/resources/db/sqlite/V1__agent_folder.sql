CREATE TABLE setting (
    key   TEXT PRIMARY KEY,
    value TEXT NOT NULL
) STRICT;

-- One row, made with the folder.
CREATE TABLE agent (
    only_row INTEGER PRIMARY KEY CHECK (only_row = 1),
    id       TEXT NOT NULL
) STRICT;

-- position is the order of writing, which holds when the clock does not.
CREATE TABLE log_entry (
    position       INTEGER PRIMARY KEY,
    id             TEXT    NOT NULL UNIQUE,
    session_id     TEXT    NOT NULL,
    sequence       INTEGER NOT NULL CHECK (sequence >= 1),
    at             TEXT    NOT NULL,
    elapsed_millis INTEGER NOT NULL,
    type           TEXT    NOT NULL,
    version        INTEGER NOT NULL,
    blobs          TEXT    NOT NULL,
    data           TEXT    NOT NULL,
    UNIQUE (session_id, sequence)
) STRICT;

CREATE INDEX log_entry_by_type ON log_entry (type, position);

CREATE TRIGGER log_entry_never_updated BEFORE UPDATE ON log_entry
BEGIN
    SELECT RAISE(ABORT, 'the session log is append-only');
END;

CREATE TRIGGER log_entry_never_deleted BEFORE DELETE ON log_entry
BEGIN
    SELECT RAISE(ABORT, 'the session log is append-only');
END;

-- INSERT OR REPLACE deletes without firing delete triggers.
CREATE TRIGGER log_entry_never_replaced BEFORE INSERT ON log_entry
WHEN EXISTS (SELECT 1 FROM log_entry WHERE position = NEW.position)
    OR EXISTS (SELECT 1 FROM log_entry WHERE id = NEW.id)
    OR EXISTS (SELECT 1 FROM log_entry WHERE session_id = NEW.session_id AND sequence = NEW.sequence)
BEGIN
    SELECT RAISE(ABORT, 'the session log is append-only');
END;

-- A row is a blob or an entry. Sent rows stay, so that a new pairing can queue them again in their order.
CREATE TABLE outbox (
    position INTEGER PRIMARY KEY,
    blob     TEXT UNIQUE,
    entry_id TEXT UNIQUE REFERENCES log_entry (id),
    state    TEXT NOT NULL DEFAULT 'waiting' CHECK (state IN ('waiting', 'sent', 'refused')),
    reason   TEXT,
    CHECK ((blob IS NULL) <> (entry_id IS NULL))
) STRICT;

CREATE INDEX outbox_by_state ON outbox (state, position);

CREATE TABLE partner (
    position    INTEGER PRIMARY KEY,
    id          TEXT NOT NULL UNIQUE,
    name        TEXT NOT NULL,
    folded_name TEXT NOT NULL UNIQUE,
    pin_hash    TEXT NOT NULL
) STRICT;

CREATE TABLE sign_in (
    token_sha256           TEXT PRIMARY KEY,
    partner_id             TEXT    NOT NULL REFERENCES partner (id),
    last_seen_epoch_millis INTEGER NOT NULL
) STRICT;

-- No row until the agent is paired. Without a server_key, the system's roots vouch for the server.
CREATE TABLE pairing (
    only_row     INTEGER PRIMARY KEY CHECK (only_row = 1),
    server       TEXT    NOT NULL,
    server_key   TEXT,
    device_id    TEXT    NOT NULL,
    token        TEXT    NOT NULL,
    home         TEXT    NOT NULL,
    last_contact TEXT    NOT NULL,
    revoked      INTEGER NOT NULL CHECK (revoked IN (0, 1))
) STRICT;
