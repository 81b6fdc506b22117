ALTER TABLE memberships ADD suspended_at timestamptz;
CREATE INDEX memberships_suspended ON memberships (tenant_id, account_id) WHERE suspended_at IS NOT NULL;
CREATE UNIQUE INDEX ON memberships (tenant_id, account_id);

-- The address that a mailed link has confirmed. It counts while it is still the account's.
ALTER TABLE accounts ADD confirmed_email text;

CREATE TABLE email_confirmations (
  token_hash bytea PRIMARY KEY,
  account_id uuid NOT NULL REFERENCES accounts ON DELETE CASCADE,
  email      text NOT NULL,
  sent_by    uuid NOT NULL REFERENCES tenants,
  expires_at timestamptz NOT NULL
);
CREATE INDEX ON email_confirmations (account_id);
GRANT SELECT, INSERT, UPDATE, DELETE ON email_confirmations TO lokaltreu_request;
COMMENT ON TABLE email_confirmations IS 'fleeting';

-- What one tenant knows of an account. All that an area keeps about a member hangs on this row, and goes with it.
CREATE TABLE members (
  tenant_id       uuid NOT NULL,
  id              uuid NOT NULL,
  display_name    text NOT NULL,
  city            text,
  about           text,
  -- The address that a moderator has confirmed, for this tenant alone.
  confirmed_email text,
  joined_at       timestamptz NOT NULL,
  last_seen_at    timestamptz NOT NULL,
  PRIMARY KEY (tenant_id, id),
  FOREIGN KEY (id, tenant_id) REFERENCES memberships (account_id, tenant_id) ON DELETE CASCADE
);
CREATE INDEX ON members (tenant_id, joined_at, id);
CALL scope_to_tenant('members');

CREATE TABLE notices (
  id        uuid PRIMARY KEY,
  tenant_id uuid NOT NULL,
  member_id uuid NOT NULL,
  at        timestamptz NOT NULL,
  kind      text NOT NULL,
  -- What the kind's sentence is filled with. Never another member's name, which an erasure would not find.
  words     text[] NOT NULL,
  read      boolean NOT NULL DEFAULT false,
  FOREIGN KEY (tenant_id, member_id) REFERENCES members ON DELETE CASCADE
);
CREATE INDEX ON notices (tenant_id, member_id, at, id);
CALL scope_to_tenant('notices');

CREATE TABLE events (
  id           uuid PRIMARY KEY,
  tenant_id    uuid NOT NULL REFERENCES tenants,
  title        text NOT NULL,
  description  text,
  place        text,
  starts_at    timestamptz NOT NULL,
  ends_at      timestamptz NOT NULL,
  organizer_id uuid,
  CHECK (ends_at > starts_at),
  FOREIGN KEY (tenant_id, organizer_id) REFERENCES members ON DELETE SET NULL (organizer_id)
);
CREATE INDEX ON events (tenant_id, starts_at, id);
CALL scope_to_tenant('events');

CREATE TABLE event_attendees (
  tenant_id uuid NOT NULL,
  event_id  uuid NOT NULL REFERENCES events ON DELETE CASCADE,
  member_id uuid NOT NULL,
  at        timestamptz NOT NULL,
  PRIMARY KEY (tenant_id, event_id, member_id),
  FOREIGN KEY (tenant_id, member_id) REFERENCES members ON DELETE CASCADE
);
CREATE INDEX ON event_attendees (tenant_id, member_id);
CREATE INDEX ON event_attendees (event_id);
CALL scope_to_tenant('event_attendees');
