-- Over 330 days. Every fifth member came by one of the owner's 50 campaign codes, each other from a member a third as far in.
CREATE TEMP TABLE people AS
SELECT n, md5(:tenant || 'member' || n)::uuid AS id,
       CASE WHEN n % 5 = 0 OR n < 3 THEN :owner ELSE md5(:tenant || 'member' || n / 3)::uuid END AS inviter,
       n % 5 = 0 AS by_campaign,
       md5(:tenant || CASE WHEN n % 5 = 0 THEN 'campaign' || n / 5 % 50 ELSE 'invite' || n END)::uuid AS invite,
       date_trunc('second', now() - interval '330 days' * (1 - n::float / :members)) AS at,
       CASE WHEN n % 500 = 0 THEN 'moderator' WHEN n % 4 = 0 THEN 'unverified' ELSE 'verified' END AS rank,
       'gast' || n || '-' || :tenant || '@szene.example' AS email
FROM generate_series(1, :members) n;

INSERT INTO accounts (id, email, password_hash, created_at, confirmed_email)
SELECT id, email, 'none', at, CASE WHEN n % 100 > 0 THEN email END FROM people;
INSERT INTO memberships (account_id, tenant_id, role, joined_at, suspended_at)
SELECT id, :tenant, 'member', at, CASE WHEN n % 100 = 1 THEN at END FROM people;
INSERT INTO members (tenant_id, id, display_name, city, about, joined_at, last_seen_at)
SELECT :tenant, id, 'Jörg Müller ' || n, 'Leipzig', repeat('Über mich. ', 12), at, now() FROM people;
INSERT INTO standings (tenant_id, member_id, rank, highest_rank, credits, joined_at, verified_at, inviter_id, parent_id, invite_id, code, by_campaign)
SELECT :tenant, id, rank, rank, 5, at, CASE WHEN rank <> 'unverified' THEN at END, inviter, inviter, invite, 'ABCDEF', by_campaign FROM people;
INSERT INTO credit_entries (id, tenant_id, member_id, at, kind, amount, cause, reason)
SELECT gen_random_uuid(), :tenant, id, at, 'granted', 5, 'rank', 'verified' FROM people;

INSERT INTO invites (id, tenant_id, campaign, code, code_hash, secret_hash, maker_id, uses, max_uses, created_at, expires_at)
SELECT invite, :tenant, true, 'FLYER' || min(n), uuid_send(invite), uuid_send(invite), :owner, count(*), 1000, min(at), now() + interval '1 year'
FROM people WHERE by_campaign GROUP BY invite
UNION ALL
SELECT invite, :tenant, false, upper(left(md5(invite::text), 12)), uuid_send(invite), uuid_send(invite), inviter, 1, 1, at, at + interval '30 days'
FROM people WHERE NOT by_campaign
UNION ALL
SELECT id, :tenant, false, upper(left(md5(id::text), 12)), uuid_send(id), uuid_send(id), id, 0, 1, at, at + interval '30 days'
FROM people WHERE n % 2 = 0;

INSERT INTO applications (id, tenant_id, applicant_id, at, status, reason)
SELECT id, :tenant, id, at, CASE WHEN rank = 'unverified' THEN 'pending' ELSE 'approved' END, repeat('Darum. ', 20)
FROM people WHERE rank <> 'unverified' OR n % 40 = 0;
INSERT INTO suspensions (id, tenant_id, member_id, at, by_id, reason, appeal, appealed_at)
SELECT id, :tenant, id, at, :owner, 'Spam', 'Ein Irrtum', at FROM people WHERE n % 100 = 1;
INSERT INTO join_attempts (id, tenant_id, at, code, by_link, address, network, email, outcome)
SELECT id, :tenant, date_trunc('second', now() - interval '29 days' * n / :members), 'CODE' || n, false, '192.0.2.' || n % 250, '192.0.2.' || n % 250,
       CASE WHEN n % 10 = 0 THEN 'spam' || n % 700 || '@szene.example' ELSE email END, CASE WHEN n % 2 = 0 THEN 'unknown' ELSE 'joined' END
FROM people;

INSERT INTO events (id, tenant_id, title, starts_at, ends_at, organizer_id)
SELECT id, :tenant, 'Fest ' || n, date_trunc('second', now()) + n * interval '1 day', now() + (n + 1) * interval '1 day', id FROM people WHERE n <= 100;
INSERT INTO event_attendees (tenant_id, event_id, member_id, at)
SELECT :tenant, md5(:tenant || 'member' || 1 + n % 100)::uuid, id, at FROM people;
DROP TABLE people;
