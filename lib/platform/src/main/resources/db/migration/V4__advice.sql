-- Written by optimization-service: a row for each change in a surface's advice.
create table advice_log (
    boiler_id          text        not null references boiler (id) on delete cascade,
    id                 uuid        not null,
    surface_id         text        not null,
    given_at           timestamptz not null,
    action             text        not null,
    sequence_id        text,
    duration_seconds   double precision,
    due_at             timestamptz,
    reason             text        not null,
    held_by            text,
    last_blow_at       timestamptz,
    definition_version integer     not null,
    model_version      integer,
    verdict            text,
    note               text,
    decided_by         text,
    decided_at         timestamptz,
    primary key (boiler_id, id),
    unique (boiler_id, surface_id, given_at)
);

create index advice_log_by_time on advice_log (boiler_id, given_at);
