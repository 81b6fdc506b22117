CREATE TABLE device_links (
  id          uuid PRIMARY KEY,
  tenant_id   uuid NOT NULL REFERENCES tenants,
  secret_hash bytea NOT NULL,
  name        text NOT NULL,
  station     text NOT NULL,
  expires_at  timestamptz NOT NULL,
  used_at     timestamptz
);
CALL scope_to_tenant('device_links');

-- A deleted device loses its key and keeps its row, so that past activity still has a name.
CREATE TABLE devices (
  id           uuid PRIMARY KEY,
  tenant_id    uuid NOT NULL REFERENCES tenants,
  name         text NOT NULL,
  station      text NOT NULL,
  public_key   bytea UNIQUE,
  blocked      boolean NOT NULL DEFAULT false,
  -- A code remembers this number, so that unlocking does not revive it.
  lock_count   integer NOT NULL DEFAULT 0,
  bound_at     timestamptz NOT NULL,
  last_seen_at timestamptz NOT NULL
);
CREATE INDEX ON devices (tenant_id);
CALL scope_lookups_to_tenant('devices');

-- A device's request names no tenant, so its key is looked up across all of them.
CREATE FUNCTION device_with_key(device_key bytea) RETURNS SETOF devices
  LANGUAGE sql STABLE SECURITY DEFINER SET search_path = public, pg_temp
  AS 'SELECT * FROM devices WHERE public_key = device_key';
REVOKE ALL ON FUNCTION device_with_key FROM PUBLIC;
GRANT EXECUTE ON FUNCTION device_with_key TO lokaltreu_request;
