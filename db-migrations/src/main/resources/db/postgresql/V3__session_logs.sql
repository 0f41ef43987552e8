-- The bytes lie in the raw data store. A row is written only once they are durable there.
create table raw_blob (
    patient_id  uuid not null references patient,
    sha256      text not null,
    size_bytes  integer not null,
    received_at timestamptz not null,
    primary key (patient_id, sha256)
);

-- From started_at on, the columns summarise log_entry for lists.
create table bedside_session (
    id                uuid primary key,
    patient_id        uuid not null references patient,
    device_id         uuid not null references device,
    first_received_at timestamptz not null,
    last_received_at  timestamptz not null,
    started_at        timestamptz,
    source_kind       text,
    ended             boolean not null default false,
    word_work         boolean not null default false,
    entries           integer not null default 0,
    last_sequence     integer not null default 0,
    questions         integer not null default 0,
    unreadable        integer not null default 0,
    study_id          uuid,
    protocol_version  integer,
    terms_issued_at   timestamptz,
    method            text,
    active_until      timestamptz,
    active_arrived_at timestamptz,
    elapsed_millis    bigint not null default 0,
    unique (id, patient_id)
);
create index on bedside_session (study_id) where study_id is not null;
create index on bedside_session (patient_id, started_at);

-- content is text, not jsonb, which would refuse some JSON that an agent may send.
create table log_entry (
    session_id  uuid not null,
    sequence    integer not null check (sequence > 0),
    id          uuid not null,
    patient_id  uuid not null,
    device_id   uuid not null references device,
    received_at timestamptz not null,
    blobs       text[] not null,
    content     text not null,
    primary key (session_id, sequence),
    unique (patient_id, id),
    foreign key (session_id, patient_id) references bedside_session (id, patient_id)
);

create table conflicting_entry (
    session_id     uuid not null references bedside_session,
    content_sha256 text not null,
    device_id      uuid not null references device,
    received_at    timestamptz not null,
    content        text not null,
    primary key (session_id, content_sha256)
);

-- These three summarise log_entry too.
create table session_deviation (
    session_id uuid not null references bedside_session,
    kind       text not null,
    primary key (session_id, kind)
);

create table started_word (
    session_id uuid not null references bedside_session,
    word_id    uuid not null,
    primary key (word_id, session_id)
);
create index on started_word (session_id);

create table accepted_word (
    id          uuid primary key,
    session_id  uuid not null references bedside_session,
    sequence    integer not null,
    word_id     uuid not null,
    accepted_at timestamptz not null,
    prompt      text not null,
    text        text not null,
    reading     text not null,
    authorship  text not null,
    affirmative integer not null,
    asked       integer not null,
    attempts    integer not null,
    rounds      integer not null,
    unique (session_id, sequence),
    foreign key (session_id, sequence) references log_entry deferrable initially deferred
);

create function missing_blobs(session uuid) returns integer language sql stable as $$
    select count(distinct named.sha256)
    from log_entry e cross join unnest(e.blobs) as named (sha256)
    where e.session_id = session
      and not exists (select from raw_blob b where b.patient_id = e.patient_id and b.sha256 = named.sha256)
$$;

create function conflicting_entries(session uuid) returns integer language sql stable as $$
    select count(*) from conflicting_entry where session_id = session
$$;
