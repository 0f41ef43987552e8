create table site (
    id   uuid primary key,
    name text not null unique
);

create table account (
    id              uuid primary key,
    username        text not null,
    name            text not null,
    role            text not null check (role in ('PARTNER', 'CLINICIAN', 'RESEARCHER', 'AUDITOR', 'ADMIN')),
    password_hash   text not null,
    patient_id      uuid check ((role = 'PARTNER') = (patient_id is not null)),
    session_epoch   integer not null,
    created_at      timestamptz not null,
    disabled_at     timestamptz,
    last_sign_in_at timestamptz
);
-- Erasure leaves a partner's username empty.
create unique index on account (username) where username <> '';
create index on account (username);
create index on account (patient_id);

create table account_site (
    account_id uuid not null references account,
    site_id    uuid not null references site,
    primary key (account_id, site_id)
);

create table account_study (
    account_id uuid not null references account,
    study_id   uuid not null,
    primary key (account_id, study_id)
);

-- The account need not exist yet. If it does, the link resets its password.
create table invitation (
    id         uuid primary key,
    token_hash text not null unique,
    account_id uuid not null,
    role       text not null check (role in ('PARTNER', 'CLINICIAN', 'RESEARCHER', 'AUDITOR', 'ADMIN')),
    site_ids   uuid[] not null,
    study_ids  uuid[] not null,
    patient_id uuid check ((role = 'PARTNER') = (patient_id is not null)),
    issued_by  uuid references account,
    expires_at timestamptz not null
);

create table second_factor (
    account_id uuid primary key references account,
    secret     text not null,
    last_step  bigint not null
);

create table recovery_code (
    account_id uuid not null references second_factor on delete cascade,
    code_hash  text not null,
    primary key (account_id, code_hash)
);

create table api_token (
    id           uuid primary key,
    account_id   uuid not null references account,
    name         text not null,
    token_hash   text not null unique,
    created_at   timestamptz not null,
    last_used_at timestamptz
);
create index on api_token (account_id);

create table patient (
    id         uuid primary key,
    site_id    uuid not null references site,
    name       text not null,
    language   text not null check (language in ('en', 'ja')),
    created_at timestamptz not null
);
create index on patient (site_id);
