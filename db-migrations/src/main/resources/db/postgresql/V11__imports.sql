-- A session comes from a home's device or from a clinician's import.
alter table bedside_session
    alter device_id drop not null,
    add imported_by uuid references account,
    add check (num_nonnulls(device_id, imported_by) = 1);
alter table log_entry alter device_id drop not null;

-- A file on its way into a record. Its id is that of the session to be, and the row goes as that session comes.
create table recording_import (
    id           uuid primary key,
    patient_id   uuid not null references patient,
    account_id   uuid not null references account,
    uploaded_at  timestamptz not null,
    file_name    text not null,
    file_bytes   bigint not null,
    file_sha256  text not null,
    rate_hz      double precision,
    day          date,
    -- Null until the whole file is in the raw data store.
    pieces       text[],
    -- Drawn by whoever works on it. Only they may write, and they lose it by not touching the row.
    turn         uuid,
    touched_at   timestamptz not null,
    attempts     integer not null default 0,
    percent      integer not null default 0,
    fault        text,
    fault_detail text not null default ''
);
create index on recording_import (patient_id);

-- Written before the bytes are, so that whatever an unfinished import stored can be found.
create table staged_blob (
    import_id uuid not null references recording_import on delete cascade,
    sha256    text not null,
    primary key (import_id, sha256)
);
