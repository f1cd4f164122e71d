-- Each change to a scenario in set-up. The exercise has the same id, and a row of its own from
-- the first revision without errors.
CREATE TABLE revisions (
    exercise TEXT NOT NULL,
    number BIGINT NOT NULL,
    -- The revision that undoing this one goes back to, or 0.
    parent BIGINT NOT NULL,
    made_at TEXT NOT NULL,
    summary TEXT NOT NULL,
    name TEXT NOT NULL,
    errors BIGINT NOT NULL,
    -- A JSON object: for each file's name, the hash of its content.
    files TEXT NOT NULL,
    PRIMARY KEY (exercise, number)
);

CREATE TABLE contents (
    hash TEXT PRIMARY KEY,
    -- In base64.
    content TEXT NOT NULL
);

-- Exercises that Home does not list among the current ones.
CREATE TABLE archived (
    exercise TEXT PRIMARY KEY
);

-- How many links this seat had before this one.
ALTER TABLE seats ADD COLUMN issue BIGINT NOT NULL DEFAULT 0;
-- open, revoked, or dormant while the scenario has no such seat
ALTER TABLE seats ADD COLUMN state TEXT NOT NULL DEFAULT 'open';
