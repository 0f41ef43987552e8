-- Its id is that of the site, study or patient that it belongs to. The row is made by the first change, and locked by each.
create table dictionary (
    id uuid primary key
);

create table dictionary_version (
    dictionary_id uuid not null references dictionary on delete cascade,
    number        integer not null check (number > 0),
    -- Numbers recur after an erasure or a return to a backup, so homes are told this instead.
    stamp         uuid not null,
    cause         text not null check (cause in ('ADDED', 'EDITED', 'REMOVED', 'IMPORTED', 'RESTORED', 'BEDSIDE')),
    restored      integer,
    -- The account's name at the time. A bedside has none.
    author        text,
    made_at       timestamptz not null,
    primary key (dictionary_id, number)
);

-- A word belongs to the versions from "since" up to, but not including, "until". An edit ends one row and begins another.
create table dictionary_word (
    id            bigint generated always as identity primary key,
    dictionary_id uuid not null references dictionary on delete cascade,
    language      text not null check (language in ('en', 'ja')),
    text          text not null,
    reading       text not null,
    weight        double precision not null check (weight > 0),
    topics        text not null,
    since         integer not null,
    until         integer check (until > since)
);
create unique index on dictionary_word (dictionary_id, language, text, reading) where until is null;
create index on dictionary_word (dictionary_id, since);
create index on dictionary_word (dictionary_id, until);

-- The additions from a bedside that have been taken, so that a repeat never undoes a removal.
create table dictionary_addition (
    dictionary_id uuid not null references dictionary on delete cascade,
    id            uuid not null,
    primary key (dictionary_id, id)
);

-- Words that wait for a person to check them.
create table dictionary_draft (
    dictionary_id uuid not null references dictionary on delete cascade,
    account_id    uuid not null references account,
    made_at       timestamptz not null,
    content       text not null,
    primary key (dictionary_id, account_id)
);
