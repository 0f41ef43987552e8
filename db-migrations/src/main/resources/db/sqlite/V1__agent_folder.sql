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
-- No consent covers a held row. It has a reason if the server said so, and none if the agent saw it.
CREATE TABLE outbox (
    position INTEGER PRIMARY KEY,
    blob     TEXT UNIQUE,
    entry_id TEXT UNIQUE REFERENCES log_entry (id),
    state    TEXT NOT NULL DEFAULT 'waiting' CHECK (state IN ('waiting', 'sent', 'refused', 'held')),
    reason   TEXT,
    CHECK ((blob IS NULL) <> (entry_id IS NULL))
) STRICT;

CREATE INDEX outbox_by_state ON outbox (state, position);

-- A blob may leave the home when consent covers it in one of the sessions that name it.
CREATE TABLE blob_use (
    blob       TEXT NOT NULL,
    session_id TEXT NOT NULL,
    PRIMARY KEY (blob, session_id)
) STRICT, WITHOUT ROWID;

-- A partner whom the clinic has listed has no pin_hash until they first sit at the bedside.
CREATE TABLE partner (
    position    INTEGER PRIMARY KEY,
    id          TEXT    NOT NULL UNIQUE,
    name        TEXT    NOT NULL,
    folded_name TEXT    NOT NULL UNIQUE,
    pin_hash    TEXT,
    listed      INTEGER NOT NULL DEFAULT 0 CHECK (listed IN (0, 1))
) STRICT;

CREATE TABLE sign_in (
    token_sha256           TEXT PRIMARY KEY,
    partner_id             TEXT    NOT NULL REFERENCES partner (id) ON UPDATE CASCADE,
    last_seen_epoch_millis INTEGER NOT NULL
) STRICT;

-- No row until the agent is paired. Without a server_key, the system's roots vouch for the server.
-- next_token has been offered to the server, which may or may not have taken it.
CREATE TABLE pairing (
    only_row     INTEGER PRIMARY KEY CHECK (only_row = 1),
    server       TEXT    NOT NULL,
    server_key   TEXT,
    device_id    TEXT    NOT NULL,
    token        TEXT    NOT NULL,
    next_token   TEXT,
    home         TEXT    NOT NULL,
    last_contact TEXT    NOT NULL,
    revoked      INTEGER NOT NULL CHECK (revoked IN (0, 1))
) STRICT;

CREATE TABLE own_word (
    position INTEGER PRIMARY KEY,
    id       TEXT NOT NULL UNIQUE,
    language TEXT NOT NULL,
    text     TEXT NOT NULL,
    reading  TEXT NOT NULL,
    state    TEXT NOT NULL DEFAULT 'WAITING' CHECK (state IN ('WAITING', 'SENT', 'REFUSED', 'DROPPED'))
) STRICT;

-- The clinic's words, as last fetched. They are only ever read and replaced whole.
CREATE TABLE vocabulary (
    only_row   INTEGER PRIMARY KEY CHECK (only_row = 1),
    generation INTEGER NOT NULL,
    revision   TEXT,
    entries    TEXT    NOT NULL
) STRICT;
