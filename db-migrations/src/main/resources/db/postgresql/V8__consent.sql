-- The care form has no study. Each text is JSON, kept as text so that its hash stays true.
create table consent_form (
    id                uuid primary key,
    study_id          uuid references study,
    version           integer not null,
    english           text not null,
    japanese          text not null,
    demands_reconsent boolean not null,
    proposed_at       timestamptz not null,
    decision          text check (decision in ('APPROVED', 'REJECTED')),
    decided_at        timestamptz,
    remark            text not null default ''
);
create unique index on consent_form (study_id, version) where study_id is not null;
create unique index on consent_form (version) where study_id is null;
create trigger immutable before update or delete on consent_form for each row execute function allow_only_the_decision();

create table signature (
    id           uuid primary key,
    patient_id   uuid not null references patient,
    form_id      uuid not null references consent_form,
    language     text not null,
    text_sha256  text not null,
    accepted     text[] not null,
    signer_name  text not null,
    authority_id uuid references legal_authority,
    meaning      text not null check (meaning in ('GIVEN', 'ATTESTED')),
    witness      text not null,
    means        text not null,
    entered_by   uuid not null references account,
    signed_at    timestamptz not null,
    unique (id, signed_at)
);
create index on signature (patient_id);

create table signature_scan (
    signature_id uuid primary key references signature,
    kind         text not null,
    content      bytea not null
);

-- signed_at is its signature's, so that the database itself refuses a withdrawal dated before the consent.
create table withdrawal (
    id           uuid primary key,
    signature_id uuid not null,
    signed_at    timestamptz not null,
    modules      text[] not null,
    erase        boolean not null,
    signer_name  text not null,
    authority_id uuid references legal_authority,
    entered_by   uuid not null references account,
    effective_at timestamptz not null,
    entered_at   timestamptz not null,
    foreign key (signature_id, signed_at) references signature (id, signed_at),
    constraint withdrawal_follows_consent check (effective_at between signed_at and entered_at)
);
create index on withdrawal (signature_id);

create table erasure (
    withdrawal_id uuid primary key references withdrawal,
    erased_at     timestamptz not null
);

create trigger append_only before update or delete or truncate on signature execute function refuse_change();
create trigger append_only before update or delete or truncate on signature_scan execute function refuse_change();
create trigger append_only before update or delete or truncate on withdrawal execute function refuse_change();
create trigger append_only before update or delete or truncate on erasure execute function refuse_change();
