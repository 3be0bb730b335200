-- Times are milliseconds, and days are UTC days, since 1970.

create table history_tag (
    boiler_id   text not null references boiler (id) on delete cascade,
    tag_key     text collate "C" not null,
    name        text not null,
    unit        text,
    description text,
    primary key (boiler_id, tag_key)
);

create sequence history_revision;

-- Whoever writes a day's chunks or head holds this row's lock. The row outlives its samples, and so does its revision.
create table history_day (
    boiler_id  text    not null references boiler (id) on delete cascade,
    day        integer not null,
    revision   bigint  not null default 0,
    first_ms   bigint,
    last_ms    bigint,
    head_bytes bigint  not null default 0,
    fold_due   timestamptz,
    primary key (boiler_id, day)
) with (fillfactor = 70);
create index history_day_fold_due on history_day (fold_due) where fold_due is not null;

create table history_chunk (
    boiler_id text    not null references boiler (id) on delete cascade,
    tag_key   text collate "C" not null,
    day       integer not null,
    samples   integer not null,
    first_ms  bigint  not null,
    last_ms   bigint  not null,
    data      bytea   not null,
    primary key (boiler_id, tag_key, day)
);
alter table history_chunk alter data set storage external;

-- Small writes, one row each, until they are folded into chunks. A later revision overrides an earlier one.
create table history_head (
    boiler_id text    not null references boiler (id) on delete cascade,
    day       integer not null,
    revision  bigint  not null,
    first_ms  bigint  not null,
    last_ms   bigint  not null,
    data      bytea   not null,
    primary key (boiler_id, day, revision)
) with (toast_tuple_target = 8160);
