CREATE TABLE settings (
    name TEXT PRIMARY KEY,
    value TEXT NOT NULL
);

CREATE TABLE exercises (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    -- In decimal: a seed may be larger than a BIGINT.
    seed TEXT NOT NULL,
    created_at TEXT NOT NULL,
    salt TEXT NOT NULL,
    -- The scenario's zip, in base64.
    scenario TEXT NOT NULL
);

CREATE TABLE seats (
    token_hash TEXT PRIMARY KEY,
    exercise TEXT NOT NULL REFERENCES exercises (id),
    seat TEXT NOT NULL
);

CREATE TABLE events (
    exercise TEXT NOT NULL REFERENCES exercises (id),
    seq BIGINT NOT NULL,
    entry TEXT NOT NULL,
    PRIMARY KEY (exercise, seq)
);

CREATE TABLE replies (
    key_hash TEXT PRIMARY KEY,
    request_hash TEXT NOT NULL,
    body TEXT NOT NULL
);
