alter table patient
    add birth_date date,
    add diagnosis  text not null default '',
    add stage      text check (stage in ('LIS', 'ALMOST_CLIS', 'CLIS')),
    add medication text not null default '',
    add closed_at  timestamptz,
    add closure    text,
    add erased     boolean not null default false,
    add check ((closed_at is null) = (closure is null));

create table alsfrs_score (
    patient_id  uuid not null references patient,
    assessed_on date not null,
    total       integer not null check (total between 0 and 48),
    primary key (patient_id, assessed_on)
);

create table patient_note (
    id         uuid primary key,
    patient_id uuid not null references patient,
    author_id  uuid not null references account,
    written_at timestamptz not null,
    text       text not null
);
create index on patient_note (patient_id);

-- A partner's account, if they have one, has the same id.
create table partner (
    id           uuid primary key,
    patient_id   uuid not null references patient,
    name         text not null,
    relationship text not null,
    added_at     timestamptz not null,
    ended_at     timestamptz
);
create index on partner (patient_id);

create table legal_authority (
    id          uuid primary key,
    partner_id  uuid not null references partner,
    basis       text not null,
    valid_from  date not null,
    valid_until date check (valid_until >= valid_from),
    revoked_at  timestamptz
);
create index on legal_authority (partner_id);
