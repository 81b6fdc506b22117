-- A club with a capacity, so that each scan counts heads. One guest in twenty is 17, and all have been here on ten nights before.
UPDATE clubs SET capacity = 100000, minimum_age = 16, curfew = false;

CREATE TEMP TABLE crowd AS
SELECT gen_random_uuid() AS id, number, tenant_id, ((now() AT TIME ZONE 'Europe/Berlin') - interval '12 hours')::date AS night
FROM clubs, generate_series(1, ${inside} + ${waiting}) number;

INSERT INTO accounts (id, email, password_hash, created_at) SELECT id, 'gast' || number || '@example.invalid', 'none', now() FROM crowd;
INSERT INTO memberships (account_id, tenant_id, role, joined_at) SELECT id, tenant_id, 'member', now() FROM crowd;
INSERT INTO members (tenant_id, id, display_name, joined_at, last_seen_at) SELECT tenant_id, id, 'Gast ' || number, now(), now() FROM crowd;

INSERT INTO club_guests (tenant_id, id, date_of_birth, age_record, age_verified_at, age_verified_in, visits, first_night)
SELECT tenant_id, id, night - 365 * (17 + number % 20) - 10 - number % 350, gen_random_uuid(), now(), tenant_id, 10, night - 70 FROM crowd;

INSERT INTO club_visits (id, tenant_id, guest_id, night, entered_at, active_at, left_at, seen_off)
SELECT gen_random_uuid(), tenant_id, id, night - 7 * weeks, entered_at, entered_at, CASE WHEN weeks > 0 THEN entered_at + interval '4 hours' END, weeks > 0
FROM crowd, generate_series(10, 0, -1) weeks, LATERAL (SELECT now() - interval '1 minute' - weeks * interval '7 days') AS moment (entered_at)
WHERE weeks > 0 OR number <= ${inside}
ORDER BY entered_at;

-- A guest's refresh token is their id.
INSERT INTO sessions (id, account_id, started_at) SELECT id, id, now() FROM crowd;
INSERT INTO refresh_tokens (token_hash, session_id, expires_at) SELECT sha256(id::text::bytea), id, now() + interval '1 day' FROM crowd;

ANALYZE;
