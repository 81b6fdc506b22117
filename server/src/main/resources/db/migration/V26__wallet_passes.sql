-- Whether a pass was ever made of the card. Only then does a stamp write to the outbox.
ALTER TABLE cards ADD in_wallet boolean NOT NULL DEFAULT false;

-- An owner's own account with Apple or Google.
CREATE TABLE wallet_accounts (
  tenant_id    uuid NOT NULL REFERENCES tenants,
  vendor       text NOT NULL,
  private_key  bytea NOT NULL,
  -- Apple's: the pass certificate, and the one that has signed it.
  certificates bytea,
  -- Google's.
  issuer_id    text,
  client_email text,
  PRIMARY KEY (tenant_id, vendor)
);
CALL scope_to_tenant('wallet_accounts');

-- A pass outlives its card, and even its shop, until the phone has learned that it is void.
CREATE TABLE wallet_passes (
  -- Begins with the tenant's id.
  serial         text PRIMARY KEY,
  tenant_id      uuid NOT NULL,
  vendor         text NOT NULL,
  -- Apple's pass type or Google's issuer id. No other can change the pass.
  issuer         text NOT NULL,
  -- Not a hash, since every version of Apple's file holds it.
  token          text NOT NULL,
  -- Both are null once the pass is void.
  card_id        uuid,
  card_code      text,
  -- JSON: what the pass is to show.
  content        text NOT NULL,
  -- Stands for all that the content has taken from the shop.
  shop_digest    text NOT NULL,
  -- In whole seconds, and higher with each change, as Last-Modified needs it.
  changed_at     timestamptz NOT NULL,
  -- Set while the content may be behind the card.
  stale          boolean NOT NULL DEFAULT false,
  ended_at       timestamptz,
  -- Null while the vendor knows the content.
  next_try_at    timestamptz,
  failures       integer NOT NULL DEFAULT 0,
  failure        text,
  -- Stands for the class that Google got with the pass. Null until Google has it.
  class_digest   text
);
CREATE INDEX ON wallet_passes (tenant_id, card_id);
CREATE INDEX ON wallet_passes (tenant_id) WHERE stale;
CREATE INDEX ON wallet_passes (tenant_id, next_try_at) WHERE next_try_at IS NOT NULL;
CALL scope_to_tenant('wallet_passes');

-- The Apple devices that hold a pass.
CREATE TABLE wallet_devices (
  serial        text NOT NULL REFERENCES wallet_passes ON DELETE CASCADE,
  device_hash   bytea NOT NULL,
  tenant_id     uuid NOT NULL,
  push_token    text NOT NULL,
  registered_at timestamptz NOT NULL,
  PRIMARY KEY (serial, device_hash)
);
CREATE INDEX ON wallet_devices (device_hash);
CALL scope_to_tenant('wallet_devices');

-- The outbox. A counter only ever adds a row, and so waits for nobody. A row without a card is about the whole shop.
CREATE TABLE wallet_changes (
  tenant_id uuid NOT NULL,
  card_id   uuid
);
CALL scope_to_tenant('wallet_changes');
COMMENT ON TABLE wallet_changes IS 'fleeting';

CREATE FUNCTION tenants_with_passes() RETURNS SETOF uuid
  LANGUAGE sql STABLE SECURITY DEFINER SET search_path = public, pg_temp
  AS 'SELECT DISTINCT tenant_id FROM wallet_passes';
CREATE FUNCTION tenants_with_passes_behind() RETURNS SETOF uuid
  LANGUAGE sql STABLE SECURITY DEFINER SET search_path = public, pg_temp
  AS 'SELECT tenant_id FROM wallet_changes
      UNION SELECT tenant_id FROM wallet_passes WHERE stale
      UNION SELECT tenant_id FROM wallet_passes WHERE next_try_at IS NOT NULL';
-- An iPhone asks once for all its passes of a type, whichever shops they are of.
CREATE FUNCTION passes_on_device(device bytea, pass_type text) RETURNS TABLE (serial text, changed_at timestamptz)
  LANGUAGE sql STABLE SECURITY DEFINER SET search_path = public, pg_temp
  AS 'SELECT serial, changed_at FROM wallet_devices JOIN wallet_passes USING (serial)
      WHERE device_hash = device AND issuer = pass_type ORDER BY serial';
REVOKE ALL ON FUNCTION tenants_with_passes, tenants_with_passes_behind, passes_on_device FROM PUBLIC;
GRANT EXECUTE ON FUNCTION tenants_with_passes, tenants_with_passes_behind, passes_on_device TO lokaltreu_request;
