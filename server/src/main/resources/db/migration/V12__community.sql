-- Columns named by_id have no foreign key: like the audit log they keep an id, which leads to a name only while that
-- member is there.

CREATE DOMAIN community_rank AS text
  CHECK (VALUE IN ('unverified', 'verified', 'trusted', 'organizer', 'moderator', 'admin'));

-- The value is a number for a rule, and a rank for a permission. What has no row has its default.
CREATE TABLE community_settings (
  tenant_id uuid NOT NULL REFERENCES tenants,
  name      text NOT NULL,
  value     text NOT NULL,
  at        timestamptz NOT NULL,
  by_id     uuid NOT NULL,
  PRIMARY KEY (tenant_id, name)
);
CALL scope_to_tenant('community_settings');

CREATE TABLE community_setting_changes (
  id        uuid PRIMARY KEY,
  tenant_id uuid NOT NULL REFERENCES tenants,
  at        timestamptz NOT NULL,
  by_id     uuid NOT NULL,
  name      text NOT NULL,
  before    text NOT NULL,
  after     text NOT NULL
);
CREATE INDEX ON community_setting_changes (tenant_id, at, id);
CALL scope_to_tenant('community_setting_changes', 'SELECT, INSERT, DELETE');

-- A member's place in the community. Whatever changes a member's credits, invites or application locks this row first.
CREATE TABLE standings (
  tenant_id    uuid NOT NULL,
  member_id    uuid NOT NULL,
  rank         community_rank NOT NULL,
  -- The highest for which credits have been topped up.
  highest_rank community_rank NOT NULL,
  -- The sum of the ledger, kept here so that the database refuses an overdraft.
  credits      integer NOT NULL DEFAULT 0 CHECK (credits >= 0),
  joined_at    timestamptz NOT NULL,
  verified_at  timestamptz,
  inviter_id   uuid,
  -- The place in the tree: the inviter, or the nearest above an inviter who has left.
  parent_id    uuid,
  invite_id    uuid,
  code         text,
  by_campaign  boolean NOT NULL DEFAULT false,
  PRIMARY KEY (tenant_id, member_id),
  FOREIGN KEY (tenant_id, member_id) REFERENCES members ON DELETE CASCADE,
  FOREIGN KEY (tenant_id, inviter_id) REFERENCES standings ON DELETE SET NULL (inviter_id),
  FOREIGN KEY (tenant_id, parent_id) REFERENCES standings ON DELETE SET NULL (parent_id)
);
CREATE INDEX ON standings (tenant_id, inviter_id) INCLUDE (rank);
CREATE INDEX ON standings (tenant_id, parent_id, joined_at, member_id);
CREATE INDEX ON standings (tenant_id, invite_id) INCLUDE (rank);
CREATE INDEX ON standings (tenant_id, rank, joined_at, member_id);
CALL scope_to_tenant('standings');

-- Personal invites and campaign codes. Code and secret are readable, since their maker shows them again.
CREATE TABLE invites (
  id           uuid PRIMARY KEY,
  tenant_id    uuid NOT NULL REFERENCES tenants,
  campaign     boolean NOT NULL,
  -- Null once a dead personal invite has been removed. The hash stays, which tells it from a code that never existed.
  code         text,
  code_hash    bytea NOT NULL,
  secret       text,
  secret_hash  bytea NOT NULL UNIQUE,
  maker_id     uuid,
  vip          boolean NOT NULL DEFAULT false,
  paid         boolean NOT NULL DEFAULT false,
  purpose      text,
  event_id     uuid REFERENCES events ON DELETE SET NULL,
  uses         integer NOT NULL DEFAULT 0,
  max_uses     integer NOT NULL,
  created_at   timestamptz NOT NULL,
  expires_at   timestamptz NOT NULL,
  closed_at    timestamptz,
  -- The days before its end at which its maker was last warned.
  warned_days  integer,
  CHECK (uses <= max_uses),
  FOREIGN KEY (tenant_id, maker_id) REFERENCES standings ON DELETE SET NULL (maker_id)
);
CREATE UNIQUE INDEX invites_unique_on_server ON invites (code) WHERE NOT campaign;
CREATE INDEX ON invites (tenant_id, code_hash);
CREATE INDEX ON invites (tenant_id, campaign, created_at, id);
CREATE INDEX ON invites (tenant_id, maker_id, created_at, id);
CREATE INDEX invites_maybe_open ON invites (tenant_id, expires_at) WHERE closed_at IS NULL AND uses < max_uses;
CREATE INDEX ON invites (event_id) WHERE event_id IS NOT NULL;
CALL scope_to_tenant('invites');

CREATE TABLE seasons (
  id         uuid PRIMARY KEY,
  tenant_id  uuid NOT NULL REFERENCES tenants,
  created_at timestamptz NOT NULL,
  name       text NOT NULL,
  rank       community_rank NOT NULL,
  credits    integer NOT NULL,
  last_day   date NOT NULL,
  ended      boolean NOT NULL DEFAULT false
);
CREATE INDEX ON seasons (tenant_id, created_at, id);
CALL scope_to_tenant('seasons');

CREATE TABLE credit_entries (
  id        uuid PRIMARY KEY,
  tenant_id uuid NOT NULL,
  member_id uuid NOT NULL,
  at        timestamptz NOT NULL,
  kind      text NOT NULL,
  amount    integer NOT NULL CHECK (amount <> 0),
  cause     text NOT NULL,
  -- The invite or the season.
  cause_id  uuid,
  reason    text,
  by_id     uuid,
  FOREIGN KEY (tenant_id, member_id) REFERENCES standings ON DELETE CASCADE
);
CREATE INDEX ON credit_entries (tenant_id, member_id, at, id);
CREATE UNIQUE INDEX credit_entries_once ON credit_entries (tenant_id, cause_id, member_id, kind) WHERE cause_id IS NOT NULL;
CALL scope_to_tenant('credit_entries', 'SELECT, INSERT, DELETE');

CREATE TABLE applications (
  id             uuid PRIMARY KEY,
  tenant_id      uuid NOT NULL,
  applicant_id   uuid NOT NULL,
  at             timestamptz NOT NULL,
  status         text NOT NULL CHECK (status IN ('pending', 'needs_info', 'approved', 'rejected')),
  reason         text NOT NULL,
  recommender_id uuid,
  recommendation text,
  by_id          uuid,
  reviewed_at    timestamptz,
  FOREIGN KEY (tenant_id, applicant_id) REFERENCES standings ON DELETE CASCADE,
  FOREIGN KEY (tenant_id, recommender_id) REFERENCES standings ON DELETE SET NULL (recommender_id)
);
CREATE UNIQUE INDEX applications_one_open ON applications (tenant_id, applicant_id) WHERE status IN ('pending', 'needs_info');
CREATE INDEX ON applications (tenant_id, applicant_id, at);
CREATE INDEX ON applications (tenant_id, status, at, id);
CREATE INDEX ON applications (tenant_id, recommender_id) WHERE recommender_id IS NOT NULL;
CALL scope_to_tenant('applications');

CREATE TABLE application_remarks (
  id             uuid PRIMARY KEY,
  tenant_id      uuid NOT NULL,
  application_id uuid NOT NULL REFERENCES applications ON DELETE CASCADE,
  at             timestamptz NOT NULL,
  kind           text NOT NULL,
  by_id          uuid NOT NULL,
  words          text NOT NULL
);
CREATE INDEX ON application_remarks (application_id);
CALL scope_to_tenant('application_remarks', 'SELECT, INSERT, DELETE');

CREATE TABLE suspensions (
  id          uuid PRIMARY KEY,
  tenant_id   uuid NOT NULL,
  member_id   uuid NOT NULL,
  at          timestamptz NOT NULL,
  by_id       uuid NOT NULL,
  reason      text NOT NULL,
  appeal      text,
  appealed_at timestamptz,
  rejection   text,
  lifted_at   timestamptz,
  FOREIGN KEY (tenant_id, member_id) REFERENCES standings ON DELETE CASCADE
);
CREATE UNIQUE INDEX suspensions_one_holds ON suspensions (tenant_id, member_id) WHERE lifted_at IS NULL;
CREATE INDEX ON suspensions (tenant_id, member_id);
CALL scope_to_tenant('suspensions');

CREATE TABLE join_attempts (
  id        uuid PRIMARY KEY,
  tenant_id uuid NOT NULL REFERENCES tenants,
  at        timestamptz NOT NULL,
  code      text,
  by_link   boolean NOT NULL,
  address   text NOT NULL,
  -- What a lock holds for: the address, or an IPv6 address's /64.
  network   text NOT NULL,
  email     text,
  browser   text,
  outcome   text NOT NULL,
  -- Set on the wrong code that brought a lock. The count towards the next one starts after it.
  locked    boolean NOT NULL DEFAULT false
);
CREATE INDEX ON join_attempts (tenant_id, at, id);
CREATE INDEX ON join_attempts (tenant_id, network, at);
CREATE INDEX ON join_attempts (tenant_id, email) WHERE email IS NOT NULL;
CALL scope_to_tenant('join_attempts');

CREATE TABLE address_blocks (
  id        uuid PRIMARY KEY,
  tenant_id uuid NOT NULL REFERENCES tenants,
  address   text NOT NULL,
  network   text NOT NULL,
  ends_at   timestamptz NOT NULL,
  automatic boolean NOT NULL,
  by_id     uuid,
  UNIQUE (tenant_id, network, automatic)
);
CALL scope_to_tenant('address_blocks');

CREATE TABLE email_flags (
  id        uuid PRIMARY KEY,
  tenant_id uuid NOT NULL REFERENCES tenants,
  email     text NOT NULL,
  at        timestamptz NOT NULL,
  reason    text,
  by_id     uuid NOT NULL,
  UNIQUE (tenant_id, email)
);
CALL scope_to_tenant('email_flags');
