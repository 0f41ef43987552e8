-- No foreign keys: an entry outlives what it names.
create table audit_entry (
    sequence      bigint primary key,
    version       integer not null,
    at            timestamptz not null,
    actor_kind    text not null,
    actor_id      uuid,
    action        text not null,
    subject_id    uuid,
    patient_ids   uuid[] not null,
    study_id      uuid,
    changes       text not null,
    detail_hash   text,
    previous_hash text not null,
    hash          text not null
);
create index on audit_entry using gin (patient_ids);
create index on audit_entry (study_id, sequence) where study_id is not null;
create index on audit_entry (actor_id, sequence);

-- Names, clinical values and reasons. Erasure deletes rows here, and leaves the chain whole.
create table audit_detail (
    sequence bigint primary key,
    detail   text not null
);

create function refuse_change() returns trigger language plpgsql as $$
begin
    raise exception '% is append-only', tg_table_name;
end
$$;

create trigger append_only before update or delete or truncate on audit_entry execute function refuse_change();
create trigger append_only before update or truncate on audit_detail execute function refuse_change();
