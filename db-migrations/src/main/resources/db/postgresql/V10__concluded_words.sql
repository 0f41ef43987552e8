-- A guided word has no rounds of checking. Its row holds the JSON of its event instead, and it may have several rows.
alter table accepted_word
    alter affirmative drop not null,
    alter asked drop not null,
    alter rounds drop not null,
    add conclusion text,
    add check (num_nulls(affirmative, asked, rounds) = case when conclusion is null then 0 else 3 end);
create index on accepted_word (word_id);
