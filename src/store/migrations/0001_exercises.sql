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

-- A row says only which event goes where. The message is made from the log at each attempt.
CREATE TABLE outbox (
    id TEXT PRIMARY KEY,
    exercise TEXT NOT NULL,
    seq BIGINT NOT NULL,
    destination TEXT NOT NULL,
    -- waiting, delivered or failed
    state TEXT NOT NULL,
    attempts BIGINT NOT NULL,
    -- Milliseconds since 1970. While it waits, `due_ms` is the next attempt, and then the last.
    queued_ms BIGINT NOT NULL,
    due_ms BIGINT NOT NULL,
    -- Why the last attempt failed, or empty.
    trouble TEXT NOT NULL,
    FOREIGN KEY (exercise, seq) REFERENCES events (exercise, seq)
);

CREATE INDEX outbox_queue ON outbox (destination, state, queued_ms);
CREATE INDEX outbox_exercise ON outbox (exercise, seq);

-- What has been seen in the feeds that the server follows.
CREATE TABLE sightings (
    feed_hash TEXT NOT NULL,
    entry_hash TEXT NOT NULL,
    seen_ms BIGINT NOT NULL,
    -- What control is told of it, or empty.
    remark TEXT NOT NULL,
    PRIMARY KEY (feed_hash, entry_hash)
);
