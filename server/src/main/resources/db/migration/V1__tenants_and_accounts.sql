-- Requests run as this role, which owns nothing and so cannot get past row-level security.
DO $$
BEGIN
  IF NOT EXISTS (SELECT FROM pg_roles WHERE rolname = 'lokaltreu_request') THEN
    CREATE ROLE lokaltreu_request NOLOGIN NOBYPASSRLS;
  END IF;
  BEGIN
    SET LOCAL ROLE lokaltreu_request;
    RESET ROLE;
  EXCEPTION WHEN insufficient_privilege THEN
    GRANT lokaltreu_request TO CURRENT_USER;
  END;
END $$;

GRANT USAGE ON SCHEMA public TO lokaltreu_request;

CREATE FUNCTION current_tenant() RETURNS uuid LANGUAGE sql STABLE PARALLEL SAFE
  RETURN nullif(current_setting('lokaltreu.tenant', true), '')::uuid;

-- Opens a table with a tenant_id column to requests, for the current tenant's rows alone.
CREATE PROCEDURE scope_to_tenant(tenant_table regclass, privileges text DEFAULT 'SELECT, INSERT, UPDATE, DELETE')
LANGUAGE plpgsql AS $$
BEGIN
  EXECUTE format('ALTER TABLE %s ALTER tenant_id SET DEFAULT current_tenant()', tenant_table);
  EXECUTE format('ALTER TABLE %s ENABLE ROW LEVEL SECURITY', tenant_table);
  -- As a subquery the setting is read once, and not for each row of a scan.
  EXECUTE format(
    'CREATE POLICY own_tenant ON %s USING (tenant_id = (SELECT current_tenant())) WITH CHECK (tenant_id = current_tenant())',
    tenant_table);
  EXECUTE format('GRANT %s ON %s TO lokaltreu_request', privileges, tenant_table);
END $$;

-- The same for a table whose rows are fetched one by one, where setting up a subquery costs more than it saves.
CREATE PROCEDURE scope_lookups_to_tenant(tenant_table regclass) LANGUAGE plpgsql AS $$
BEGIN
  CALL scope_to_tenant(tenant_table);
  EXECUTE format('ALTER POLICY own_tenant ON %s USING (tenant_id = current_tenant())', tenant_table);
END $$;

CREATE TABLE tenants (
  id           uuid PRIMARY KEY,
  name         text NOT NULL,
  accent_color text NOT NULL,
  logo_version text,
  time_zone    text NOT NULL,
  areas        text[] NOT NULL,
  plan         text NOT NULL,
  created_at   timestamptz NOT NULL,
  suspended_at timestamptz,
  -- An erased tenant keeps this row, without its name, for the audit log and the invoice.
  erased_at    timestamptz,
  -- Set while deleting old data waits for the owner, because the clock has jumped.
  clean_up_held boolean NOT NULL DEFAULT false,
  revision     uuid NOT NULL DEFAULT gen_random_uuid()
);
ALTER TABLE tenants ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON tenants USING (id = current_tenant());
GRANT SELECT, INSERT, UPDATE ON tenants TO lokaltreu_request;

-- For the tables whose content servers keep in memory. A restore has no tenant in scope, and keeps the revision.
CREATE FUNCTION revise_tenant() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE tenants SET revision = DEFAULT WHERE id = current_tenant();
  RETURN NULL;
END $$;

CREATE TABLE logos (
  tenant_id uuid PRIMARY KEY REFERENCES tenants,
  png       bytea NOT NULL
);
CALL scope_to_tenant('logos');

-- Accounts, their memberships and their sessions are global.
CREATE TABLE accounts (
  id            uuid PRIMARY KEY,
  email         text NOT NULL UNIQUE,
  password_hash text NOT NULL,
  created_at    timestamptz NOT NULL
);

CREATE TABLE memberships (
  account_id uuid NOT NULL REFERENCES accounts ON DELETE CASCADE,
  tenant_id  uuid NOT NULL REFERENCES tenants,
  role       text NOT NULL CHECK (role IN ('owner', 'admin', 'member')),
  joined_at  timestamptz NOT NULL,
  PRIMARY KEY (account_id, tenant_id)
);
CREATE UNIQUE INDEX memberships_one_owner ON memberships (tenant_id) WHERE role = 'owner';

CREATE TABLE sessions (
  id         uuid PRIMARY KEY,
  account_id uuid NOT NULL REFERENCES accounts ON DELETE CASCADE,
  started_at timestamptz NOT NULL
);
CREATE INDEX ON sessions (account_id);

CREATE TABLE refresh_tokens (
  token_hash bytea PRIMARY KEY,
  session_id uuid NOT NULL REFERENCES sessions ON DELETE CASCADE,
  expires_at timestamptz NOT NULL,
  used_at    timestamptz
);
CREATE INDEX ON refresh_tokens (session_id);

CREATE TABLE signing_keys (
  kid         text PRIMARY KEY,
  generation  integer NOT NULL UNIQUE,
  -- The generation that signed before it, to which a rollback returns.
  replaces    integer,
  private_jwk text NOT NULL,
  signs_from  timestamptz NOT NULL,
  signs_until timestamptz
);

CREATE TABLE setup_tokens (
  token_hash bytea PRIMARY KEY
);

GRANT SELECT, INSERT, UPDATE, DELETE
  ON accounts, memberships, sessions, refresh_tokens, signing_keys, setup_tokens TO lokaltreu_request;

-- The first success of a request, for its retries. The answer is encrypted under the request's key and body.
CREATE TABLE idempotency_records (
  tenant_id  uuid NOT NULL,
  key_hash   bytea NOT NULL,
  body_hash  bytea NOT NULL,
  answer     bytea NOT NULL,
  expires_at timestamptz NOT NULL,
  PRIMARY KEY (tenant_id, key_hash)
);
CALL scope_to_tenant('idempotency_records');
