create table boiler (
    id text primary key,
    definition_version integer not null
);

-- "serial" is never used twice, even after a boiler is deleted, so caches are keyed by it.
create table boiler_definition (
    boiler_id text not null references boiler (id) on delete cascade,
    version integer not null,
    serial bigint generated always as identity,
    created_at timestamptz not null,
    created_by text not null,
    content text not null,
    primary key (boiler_id, version)
);

create table calibration (
    boiler_id text not null references boiler (id) on delete cascade,
    id uuid not null,
    state text not null,
    cause text not null,
    -- A digest of all that the result depends on, by which a repeated request is known.
    inputs text not null,
    definition_version integer not null,
    surface_ids text not null,
    range_from timestamptz not null,
    range_to timestamptz not null,
    attempts integer not null default 0,
    progress double precision not null default 0,
    step text,
    created_at timestamptz not null,
    finished_at timestamptz,
    outcomes text,
    primary key (boiler_id, id)
);
create index calibration_by_time on calibration (boiler_id, created_at);

create table surface_model (
    boiler_id text not null references boiler (id) on delete cascade,
    surface_id text not null,
    version integer not null,
    serial bigint generated always as identity,
    definition_version integer not null,
    kind text not null,
    trained_from timestamptz not null,
    trained_to timestamptz not null,
    created_at timestamptz not null,
    accepted boolean not null,
    pinned boolean not null,
    verdict text not null,
    content text not null,
    primary key (boiler_id, surface_id, version)
);

create table access_token (
    id uuid primary key,
    name text not null,
    role text not null,
    -- Ids joined by commas; null for every boiler.
    boiler_ids text,
    secret_sha256 text not null unique,
    created_at timestamptz not null,
    expires_at timestamptz,
    revoked_at timestamptz
);

-- No foreign key: the trail outlives what it describes.
create table audit_entry (
    id bigint generated always as identity primary key,
    time timestamptz not null,
    actor text not null,
    action text not null,
    boiler_id text,
    detail text not null,
    request_id text
);
create index audit_entry_by_boiler on audit_entry (boiler_id, id);

-- The columns that db-scheduler expects. A service with jobs has one such table, named after it.
create table monitoring_job (
    task_name text not null,
    task_instance text not null,
    task_data bytea,
    execution_time timestamptz not null,
    picked boolean not null,
    picked_by text,
    last_success timestamptz,
    last_failure timestamptz,
    consecutive_failures integer,
    last_heartbeat timestamptz,
    version bigint not null,
    priority smallint,
    primary key (task_name, task_instance)
);
create index monitoring_job_by_time on monitoring_job (execution_time);
