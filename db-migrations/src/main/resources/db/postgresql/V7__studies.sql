create table study (
    id      uuid primary key,
    title   text not null unique,
    summary text not null
);

create table study_status (
    position bigint generated always as identity primary key,
    study_id uuid not null references study,
    status   text not null check (status in ('OPEN', 'SUSPENDED', 'CLOSED')),
    since    timestamptz not null,
    reason   text not null
);
create index on study_status (study_id);
create trigger append_only before update or delete or truncate on study_status execute function refuse_change();

create table study_site (
    study_id uuid not null references study,
    site_id  uuid not null references site,
    primary key (study_id, site_id)
);

create table site_approval (
    id          uuid primary key,
    study_id    uuid not null,
    site_id     uuid not null,
    number      text not null,
    granted_at  timestamptz not null,
    last_day    date not null,
    expires_at  timestamptz not null check (expires_at > granted_at),
    revoked_at  timestamptz,
    foreign key (study_id, site_id) references study_site
);
create index on site_approval (study_id);

-- A version gets its decision once. Nothing else about it ever changes.
create function allow_only_the_decision() returns trigger language plpgsql as $$
declare
    decision text[] := array['decision', 'decided_at', 'remark'];
begin
    if tg_op = 'UPDATE' and old.decision is null and to_jsonb(old) - decision = to_jsonb(new) - decision then
        return new;
    end if;
    raise exception 'a version in % is immutable', tg_table_name;
end
$$;

create table protocol_version (
    study_id    uuid not null references study,
    version     integer not null,
    content     text not null,
    description text not null,
    proposed_at timestamptz not null,
    decision    text check (decision in ('APPROVED', 'REJECTED')),
    decided_at  timestamptz,
    remark      text not null default '',
    primary key (study_id, version)
);
create trigger immutable before update or delete on protocol_version for each row execute function allow_only_the_decision();

-- The only link between a person and their pseudonym.
create table participant (
    study_id   uuid not null references study,
    patient_id uuid not null references patient,
    pseudonym  text not null unique,
    primary key (study_id, patient_id)
);
create index on participant (patient_id);

create table enrolment (
    study_id   uuid not null,
    patient_id uuid not null,
    site_id    uuid not null,
    began_at   timestamptz not null,
    ended_at   timestamptz,
    foreign key (study_id, patient_id) references participant,
    foreign key (study_id, site_id) references study_site
);
create index on enrolment (patient_id);
create unique index on enrolment (study_id, patient_id) where ended_at is null;

alter table bedside_session add foreign key (study_id, patient_id) references participant;

create table adverse_event (
    id          uuid primary key,
    study_id    uuid not null,
    patient_id  uuid not null,
    occurred_on date not null,
    severity    text not null,
    relation    text not null,
    description text not null,
    reported_by uuid not null references account,
    reported_at timestamptz not null,
    foreign key (study_id, patient_id) references participant
);
create index on adverse_event (study_id);
create index on adverse_event (patient_id);

create table adverse_follow_up (
    position   bigint generated always as identity primary key,
    event_id   uuid not null references adverse_event,
    author_id  uuid not null references account,
    written_at timestamptz not null,
    text       text not null,
    closes     boolean not null
);
create index on adverse_follow_up (event_id);
create trigger append_only before update or delete or truncate on adverse_event execute function refuse_change();
create trigger append_only before update or delete or truncate on adverse_follow_up execute function refuse_change();
