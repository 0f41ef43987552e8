create table site (
    id   uuid primary key,
    name text not null unique
);

create table account (
    id            uuid primary key,
    username      text not null unique,
    name          text not null,
    role          text not null check (role in ('ADMIN', 'CLINICIAN')),
    password_hash text not null,
    created_at    timestamptz not null
);

create table account_site (
    account_id uuid not null references account,
    site_id    uuid not null references site,
    primary key (account_id, site_id)
);

create table invitation (
    token_hash text primary key,
    role       text not null check (role in ('ADMIN', 'CLINICIAN')),
    site_id    uuid references site,
    expires_at timestamptz not null,
    used_at    timestamptz
);

create table api_token (
    id         uuid primary key,
    account_id uuid not null references account,
    name       text not null,
    token_hash text not null unique,
    created_at timestamptz not null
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
