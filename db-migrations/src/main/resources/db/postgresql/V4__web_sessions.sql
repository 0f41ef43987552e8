-- The tables that Spring Session JDBC expects.
create table spring_session (
    primary_id            char(36) primary key,
    session_id            char(36) not null unique,
    creation_time         bigint not null,
    last_access_time      bigint not null,
    max_inactive_interval integer not null,
    expiry_time           bigint not null,
    principal_name        varchar(100)
);
create index on spring_session (expiry_time);
create index on spring_session (principal_name);

create table spring_session_attributes (
    session_primary_id char(36) not null references spring_session on delete cascade,
    attribute_name     varchar(200) not null,
    attribute_bytes    bytea not null,
    primary key (session_primary_id, attribute_name)
);

-- Wrong passwords and codes of the last few minutes, once for each counter that they count against.
create table guess (
    id       uuid not null,
    counter  text not null,
    tried_at timestamptz not null,
    primary key (id, counter)
);
create index on guess (counter);

create table known_browser (
    account_id uuid not null references account,
    token_hash text not null,
    seen_at    timestamptz not null,
    primary key (account_id, token_hash)
);
