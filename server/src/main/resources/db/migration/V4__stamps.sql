CREATE TABLE campaigns (
  id              uuid PRIMARY KEY,
  tenant_id       uuid NOT NULL REFERENCES tenants,
  stamps_required integer NOT NULL CHECK (stamps_required BETWEEN 1 AND 50),
  reward_label    text NOT NULL,
  active          boolean NOT NULL
);
CREATE UNIQUE INDEX campaigns_one_active ON campaigns (tenant_id) WHERE active;
CALL scope_to_tenant('campaigns');
CREATE TRIGGER revises AFTER INSERT OR UPDATE ON campaigns FOR EACH ROW EXECUTE FUNCTION revise_tenant();

CREATE TABLE stamp_settings (
  tenant_id           uuid PRIMARY KEY REFERENCES tenants,
  max_stamps_per_code integer NOT NULL DEFAULT 1 CHECK (max_stamps_per_code BETWEEN 1 AND 50),
  referrals_on        boolean NOT NULL DEFAULT false
);
CALL scope_to_tenant('stamp_settings');

-- The tables that the counter writes have no foreign key to tenants, as checking it would lock that one row each time.
-- Their checks are domains where they can be, since PostgreSQL parses a table's checks again for every statement.
CREATE DOMAIN stamp_count AS integer CHECK (VALUE BETWEEN 1 AND 50);
CREATE DOMAIN entry_reason AS text CHECK (VALUE IN ('visit', 'redemption', 'referral_bonus'));
CREATE DOMAIN visitor_kind AS text CHECK (VALUE IN ('new', 'returning'));

-- A card carries its own terms, since a change of campaign never costs a customer.
CREATE TABLE cards (
  id              uuid PRIMARY KEY,
  tenant_id       uuid NOT NULL,
  stamps          integer NOT NULL,
  stamps_required integer NOT NULL,
  reward_label    text NOT NULL,
  created_at      timestamptz NOT NULL,
  last_stamp_at   timestamptz,
  merged_into     uuid REFERENCES cards ON DELETE CASCADE,
  CHECK (stamps < stamps_required)
) WITH (fillfactor = 85);
CREATE INDEX ON cards (tenant_id);
CREATE INDEX ON cards (merged_into) WHERE merged_into IS NOT NULL;
CALL scope_lookups_to_tenant('cards');

-- One row for each browser that holds a card.
CREATE TABLE card_cookies (
  secret_hash bytea PRIMARY KEY,
  tenant_id   uuid NOT NULL,
  card_id     uuid NOT NULL REFERENCES cards ON DELETE CASCADE
);
CREATE INDEX ON card_cookies (card_id);
CALL scope_lookups_to_tenant('card_cookies');

CREATE TABLE recovery_codes (
  code_hash bytea PRIMARY KEY,
  tenant_id uuid NOT NULL,
  card_id   uuid NOT NULL REFERENCES cards ON DELETE CASCADE,
  -- Made for a home screen icon or a change of address, and never shown to the customer.
  unseen    boolean NOT NULL
);
CREATE INDEX ON recovery_codes (card_id);
CALL scope_to_tenant('recovery_codes');

-- A typed recovery code is too short to carry its shop.
CREATE FUNCTION shop_of_recovery_code(hash bytea) RETURNS uuid
  LANGUAGE sql STABLE SECURITY DEFINER SET search_path = public, pg_temp
  AS 'SELECT tenant_id FROM recovery_codes WHERE code_hash = hash';
REVOKE ALL ON FUNCTION shop_of_recovery_code FROM PUBLIC;
GRANT EXECUTE ON FUNCTION shop_of_recovery_code TO lokaltreu_request;

CREATE TABLE stamp_codes (
  jti               uuid PRIMARY KEY,
  tenant_id         uuid NOT NULL,
  secret_hash       bytea NOT NULL,
  stamps            stamp_count NOT NULL,
  -- Both null when the owner made the code.
  device_id         uuid,
  device_lock_count integer,
  expires_at        timestamptz NOT NULL,
  used_at           timestamptz
) WITH (fillfactor = 85);
CREATE INDEX ON stamp_codes (tenant_id, expires_at);
CALL scope_lookups_to_tenant('stamp_codes');

CREATE TABLE rewards (
  id          uuid PRIMARY KEY,
  tenant_id   uuid NOT NULL,
  card_id     uuid NOT NULL REFERENCES cards ON DELETE CASCADE,
  label       text NOT NULL,
  price       integer NOT NULL,
  earned_at   timestamptz NOT NULL,
  redeemed_at timestamptz,
  -- Set when a stamp of it was taken back, and the others returned to the card.
  revoked_at  timestamptz
);
CREATE INDEX ON rewards (card_id);
CREATE INDEX ON rewards (tenant_id, redeemed_at);
CALL scope_lookups_to_tenant('rewards');

CREATE TABLE reward_codes (
  jti        uuid PRIMARY KEY,
  tenant_id  uuid NOT NULL,
  reward_id  uuid NOT NULL REFERENCES rewards ON DELETE CASCADE,
  token_hash bytea NOT NULL UNIQUE,
  short_code text NOT NULL,
  expires_at timestamptz NOT NULL,
  used_at    timestamptz,
  UNIQUE (tenant_id, short_code)
);
CREATE INDEX ON reward_codes (reward_id);
CALL scope_to_tenant('reward_codes');

-- What happened at the counter, and the rows that reports count. The id is the jti of the code that was used.
CREATE TABLE card_entries (
  id        uuid PRIMARY KEY,
  tenant_id uuid NOT NULL,
  at        timestamptz NOT NULL,
  card_id   uuid REFERENCES cards ON DELETE SET NULL,
  reason    entry_reason NOT NULL,
  stamps    integer NOT NULL DEFAULT 0,
  rewards   integer NOT NULL DEFAULT 0,
  reward_id uuid,
  device_id uuid,
  -- Set on a card's first stamp of a day.
  visitor   visitor_kind,
  -- A correction negates another entry and has its time, so that the mistake leaves the figures of its own day.
  corrects     uuid,
  corrected_at timestamptz
);
CREATE UNIQUE INDEX card_entries_corrected_once ON card_entries (corrects) WHERE corrects IS NOT NULL;
-- A shop's entries lie scattered among all others', so a report reads this index alone.
CREATE INDEX ON card_entries (tenant_id, at) INCLUDE (reason, stamps, rewards, visitor, corrects);
CREATE INDEX ON card_entries (card_id);
CALL scope_to_tenant('card_entries');
