ALTER TABLE clubs ADD show boolean NOT NULL DEFAULT true, ADD party boolean NOT NULL DEFAULT true, ADD chat boolean NOT NULL DEFAULT true;
ALTER TABLE club_guests ADD hides_presence boolean NOT NULL DEFAULT false, ADD status text;

-- The present state alone. It names guests by id, so that an erasure finds them.
CREATE TABLE club_shows (
  tenant_id   uuid PRIMARY KEY REFERENCES tenants,
  version     bigint NOT NULL,
  night       date NOT NULL,
  mode        text NOT NULL,
  target      text NOT NULL,
  number      integer,
  words       text,
  light       text,
  ends_at     timestamptz,
  birthday_id uuid,
  draw_id     uuid,
  FOREIGN KEY (tenant_id, birthday_id) REFERENCES club_guests ON DELETE SET NULL (birthday_id)
);
CALL scope_to_tenant('club_shows');

CREATE TABLE club_picks (
  tenant_id    uuid NOT NULL,
  guest_id     uuid NOT NULL,
  night        date NOT NULL,
  number       integer NOT NULL,
  active_until timestamptz NOT NULL,
  PRIMARY KEY (tenant_id, guest_id),
  FOREIGN KEY (tenant_id, guest_id) REFERENCES club_guests ON DELETE CASCADE
);
CALL scope_to_tenant('club_picks');

CREATE TABLE club_prizes (
  tenant_id          uuid NOT NULL,
  code               text NOT NULL,
  draw_id            uuid NOT NULL,
  guest_id           uuid NOT NULL,
  name               text NOT NULL,
  min_age            integer NOT NULL,
  needs_verified_age boolean NOT NULL,
  won_at             timestamptz NOT NULL,
  redeemed_at        timestamptz,
  PRIMARY KEY (tenant_id, code),
  FOREIGN KEY (tenant_id, guest_id) REFERENCES club_guests ON DELETE CASCADE
);
CREATE INDEX ON club_prizes (tenant_id, guest_id);
CREATE INDEX ON club_prizes (draw_id);
CALL scope_to_tenant('club_prizes');

-- How one guest stands to another: asked, friend (which has a row each way) or blocked.
CREATE TABLE club_ties (
  tenant_id uuid NOT NULL,
  guest_id  uuid NOT NULL,
  other_id  uuid NOT NULL CHECK (other_id <> guest_id),
  tie       text NOT NULL,
  PRIMARY KEY (tenant_id, guest_id, other_id),
  FOREIGN KEY (tenant_id, guest_id) REFERENCES club_guests ON DELETE CASCADE,
  FOREIGN KEY (tenant_id, other_id) REFERENCES club_guests ON DELETE CASCADE
);
CREATE INDEX ON club_ties (tenant_id, other_id);
CALL scope_to_tenant('club_ties');

-- Either a named group, or the one chat of two guests.
CREATE TABLE club_chats (
  id          uuid PRIMARY KEY,
  tenant_id   uuid NOT NULL REFERENCES tenants,
  name        text,
  first_id    uuid,
  second_id   uuid CHECK (second_id > first_id),
  last_number integer NOT NULL DEFAULT 0,
  removals    integer NOT NULL DEFAULT 0,
  active_at   timestamptz NOT NULL,
  UNIQUE (tenant_id, first_id, second_id),
  FOREIGN KEY (tenant_id, first_id) REFERENCES club_guests ON DELETE CASCADE,
  FOREIGN KEY (tenant_id, second_id) REFERENCES club_guests ON DELETE CASCADE
);
CREATE INDEX ON club_chats (tenant_id, second_id);
CALL scope_to_tenant('club_chats');

CREATE TABLE club_participants (
  chat_id      uuid NOT NULL REFERENCES club_chats ON DELETE CASCADE,
  guest_id     uuid NOT NULL,
  tenant_id    uuid NOT NULL,
  joined_after integer NOT NULL,
  seen_up_to   integer NOT NULL,
  PRIMARY KEY (chat_id, guest_id),
  FOREIGN KEY (tenant_id, guest_id) REFERENCES club_guests ON DELETE CASCADE
);
CREATE INDEX ON club_participants (tenant_id, guest_id);
CALL scope_to_tenant('club_participants');

CREATE TABLE club_messages (
  id               uuid PRIMARY KEY,
  tenant_id        uuid NOT NULL,
  chat_id          uuid NOT NULL REFERENCES club_chats ON DELETE CASCADE,
  number           integer NOT NULL,
  sender_id        uuid NOT NULL,
  sent_at          timestamptz NOT NULL,
  words            text,
  jpeg             bytea,
  fleeting_seconds integer,
  goes_at          timestamptz,
  UNIQUE (chat_id, number),
  FOREIGN KEY (tenant_id, sender_id) REFERENCES club_guests ON DELETE CASCADE,
  CHECK (goes_at IS NULL OR (words IS NULL AND jpeg IS NULL))
);
CREATE INDEX ON club_messages (tenant_id, sender_id);
CREATE INDEX ON club_messages (goes_at) WHERE goes_at IS NOT NULL;
CALL scope_to_tenant('club_messages');

-- These two are unlogged, which also keeps them out of PostgreSQL's own archives and replicas. Its crash empties them.
CREATE UNLOGGED TABLE club_fleeting_contents (
  message_id uuid PRIMARY KEY REFERENCES club_messages ON DELETE CASCADE,
  tenant_id  uuid NOT NULL,
  words      text,
  jpeg       bytea
);
CALL scope_to_tenant('club_fleeting_contents');
COMMENT ON TABLE club_fleeting_contents IS 'fleeting';

CREATE UNLOGGED TABLE club_drafts (
  tenant_id uuid NOT NULL,
  guest_id  uuid NOT NULL,
  id        uuid NOT NULL,
  jpeg      bytea NOT NULL,
  goes_at   timestamptz NOT NULL,
  PRIMARY KEY (tenant_id, guest_id),
  FOREIGN KEY (tenant_id, guest_id) REFERENCES club_guests ON DELETE CASCADE
);
CALL scope_to_tenant('club_drafts');
COMMENT ON TABLE club_drafts IS 'fleeting';

CREATE TABLE club_reports (
  id          uuid PRIMARY KEY,
  tenant_id   uuid NOT NULL REFERENCES tenants,
  message_id  uuid NOT NULL,
  sender_id   uuid,
  reporter_id uuid,
  sent_at     timestamptz NOT NULL,
  reported_at timestamptz NOT NULL,
  words       text,
  jpeg        bytea,
  reason      text,
  UNIQUE (tenant_id, message_id, reporter_id),
  FOREIGN KEY (tenant_id, sender_id) REFERENCES club_guests ON DELETE SET NULL (sender_id),
  FOREIGN KEY (tenant_id, reporter_id) REFERENCES club_guests ON DELETE SET NULL (reporter_id)
);
CALL scope_to_tenant('club_reports');

-- Also those that are suspended, or have switched the area off.
CREATE FUNCTION tenants_with_messages_to_go(moment timestamptz) RETURNS SETOF uuid
  LANGUAGE sql STABLE SECURITY DEFINER SET search_path = public, pg_temp
  AS 'SELECT tenant_id FROM club_messages WHERE goes_at <= moment UNION SELECT tenant_id FROM club_drafts WHERE goes_at <= moment';
REVOKE ALL ON FUNCTION tenants_with_messages_to_go FROM PUBLIC;
GRANT EXECUTE ON FUNCTION tenants_with_messages_to_go TO lokaltreu_request;
