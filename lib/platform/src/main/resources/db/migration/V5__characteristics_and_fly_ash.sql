-- A characteristic is stored as its points, so it stays what it was when the history is corrected or expires.
create table energy_characteristic (
    boiler_id    text not null references boiler (id) on delete cascade,
    name         text not null,
    summary      text not null,
    observations text not null,
    primary key (boiler_id, name)
);

-- A boiler's fly-ash tests as they were given, and the model learned from them.
create table fly_ash_study (
    boiler_id text not null primary key references boiler (id) on delete cascade,
    tests     text not null,
    model     text not null
);
