create table device (
    id                   uuid primary key,
    patient_id           uuid not null references patient,
    agent_id             uuid not null unique,
    name                 text not null,
    agent_version        text not null,
    token_hash           text not null unique,
    paired_at            timestamptz not null,
    revoked_at           timestamptz,
    last_seen_at         timestamptz,
    backlog              integer,
    clock_offset_seconds bigint,
    rotation_asked       boolean not null
);
create index on device (patient_id);

create table pairing_code (
    code_hash  text primary key,
    patient_id uuid not null references patient,
    made_by    uuid not null references account,
    expires_at timestamptz not null,
    used_at    timestamptz
);

create table wrong_pairing_code (
    address  text not null,
    tried_at timestamptz not null
);
create index on wrong_pairing_code (address);
