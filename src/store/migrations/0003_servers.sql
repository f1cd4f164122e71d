-- The clock's phase, as the log has it: ready, running, held, ended or aborted.
ALTER TABLE exercises ADD COLUMN phase TEXT NOT NULL DEFAULT 'ready';
-- Milliseconds since 1970, up to which a server has answered for the running clock, or 0.
ALTER TABLE exercises ADD COLUMN attended_ms BIGINT NOT NULL DEFAULT 0;
-- Counters by which a server notices what another has done: any write, a new scenario, a closed link.
ALTER TABLE exercises ADD COLUMN writes BIGINT NOT NULL DEFAULT 0;
ALTER TABLE exercises ADD COLUMN edition BIGINT NOT NULL DEFAULT 0;
ALTER TABLE exercises ADD COLUMN closures BIGINT NOT NULL DEFAULT 0;

-- Inside a text the quotation marks would be escaped, so only an event's own type matches.
UPDATE exercises SET phase = COALESCE((
    SELECT CASE
        WHEN entry LIKE '%"type":"held"%' THEN 'held'
        WHEN entry LIKE '%"type":"ended"%' THEN 'ended'
        WHEN entry LIKE '%"type":"aborted"%' THEN 'aborted'
        ELSE 'running'
    END
    FROM events
    WHERE exercise = exercises.id AND (
        entry LIKE '%"type":"started"%' OR entry LIKE '%"type":"resumed"%'
        OR entry LIKE '%"type":"held"%' OR entry LIKE '%"type":"ended"%'
        OR entry LIKE '%"type":"aborted"%'
    )
    ORDER BY seq DESC LIMIT 1
), 'ready');

CREATE INDEX seats_exercise ON seats (exercise);

-- The seats that have a screen open on each of several servers.
CREATE TABLE presence (
    exercise TEXT NOT NULL,
    server TEXT NOT NULL,
    -- A JSON list.
    seats TEXT NOT NULL,
    seen_ms BIGINT NOT NULL,
    PRIMARY KEY (exercise, server)
);
