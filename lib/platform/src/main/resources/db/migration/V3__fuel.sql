-- Each document is JSON, as the user gave it: results are worked out when they are asked for.

create sequence fuel_revision;

-- Whoever writes a boiler's samples or tests holds this row's lock.
create table fuel_writer (
    boiler_id       text   not null primary key references boiler (id) on delete cascade,
    sample_revision bigint not null default 0
);

create table fuel_sample (
    boiler_id text   not null references boiler (id) on delete cascade,
    time_ms   bigint not null,
    document  text   not null,
    primary key (boiler_id, time_ms)
);

create table efficiency_test (
    boiler_id text   not null references boiler (id) on delete cascade,
    time_ms   bigint not null,
    document  text   not null,
    primary key (boiler_id, time_ms)
);
