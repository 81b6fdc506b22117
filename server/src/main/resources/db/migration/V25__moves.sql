-- Where a tenant lives. Every request reads this row anyway.
ALTER TABLE tenants
  -- Set while a move holds the tenant still. If it passes, the move is off and the tenant is open again.
  ADD moving_until   timestamptz,
  ADD moved_at       timestamptz,
  -- Set while its rows are here, and the server that it comes from has not let go yet.
  ADD arriving_since timestamptz,
  ADD release_hash   bytea,
  ADD arrived_at     timestamptz,
  ADD former_url     text;

-- A tenant's move away from here, and afterwards the pointer to where it went.
CREATE TABLE departures (
  tenant_id uuid PRIMARY KEY REFERENCES tenants,
  id        uuid NOT NULL,
  -- JSON. Its release code is a secret until the tenant has moved.
  moved_to  text NOT NULL,
  -- Encrypts the file of this move alone.
  file_key  text,
  -- Whether the rows that have moved are deleted here by now.
  emptied   boolean NOT NULL DEFAULT false
);
CALL scope_to_tenant('departures');

-- The permission to bring one tenant here. The ticket is also the key of its file.
CREATE TABLE arrival_tickets (
  ticket_hash       bytea PRIMARY KEY,
  arriving_tenant   uuid NOT NULL,
  -- The account here whose password was given.
  proven_account_id uuid REFERENCES accounts ON DELETE CASCADE,
  at_servers_pc     boolean NOT NULL,
  plan              text NOT NULL,
  issued_at         timestamptz NOT NULL
);
GRANT SELECT, INSERT, UPDATE, DELETE ON arrival_tickets TO lokaltreu_request;
COMMENT ON TABLE arrival_tickets IS 'fleeting';

-- Encrypts the copies that the owner's app saves.
CREATE TABLE copy_keys (
  tenant_id     uuid PRIMARY KEY REFERENCES tenants,
  passphrase    text NOT NULL,
  sheet_printed boolean NOT NULL DEFAULT false
);
CALL scope_to_tenant('copy_keys');

-- The keys of the servers on which a tenant's earlier batches were sealed. This server's key signs each row.
CREATE TABLE audit_former_keys (
  tenant_id  uuid NOT NULL,
  position   integer NOT NULL,
  public_key text NOT NULL,
  last_batch bigint NOT NULL,
  signature  text NOT NULL,
  PRIMARY KEY (tenant_id, position)
);
CALL scope_to_tenant('audit_former_keys', 'SELECT, INSERT');

-- What is here of a tenant that lives on another server is only a copy, and gives way when the tenant comes back.
CREATE FUNCTION lives_elsewhere(tenant uuid) RETURNS boolean LANGUAGE sql STABLE
  RETURN EXISTS (SELECT FROM tenants WHERE id = tenant AND (moved_at IS NOT NULL OR arriving_since IS NOT NULL));

CREATE OR REPLACE FUNCTION refuse_audit_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP = 'DELETE' AND public.lives_elsewhere(OLD.tenant_id) THEN
    RETURN OLD;
  END IF;
  RAISE EXCEPTION 'The audit log is append-only' USING ERRCODE = 'insufficient_privilege';
END $$;

CREATE OR REPLACE FUNCTION keep_entries() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (SELECT FROM public.tenants WHERE id = OLD.tenant_id AND erased_at IS NULL)
      AND NOT public.lives_elsewhere(OLD.tenant_id) THEN
    RAISE 'The books are append-only';
  END IF;
  RETURN OLD;
END $$;

CREATE PROCEDURE discard_copy_of_log() LANGUAGE plpgsql SECURITY DEFINER SET search_path = public, pg_temp AS $$
BEGIN
  IF NOT lives_elsewhere(current_tenant()) THEN
    RAISE EXCEPTION 'The audit log is append-only' USING ERRCODE = 'insufficient_privilege';
  END IF;
  DELETE FROM audit_entries WHERE tenant_id = current_tenant();
  DELETE FROM audit_seals WHERE tenant_id = current_tenant();
  DELETE FROM audit_checkpoints WHERE tenant_id = current_tenant();
  DELETE FROM audit_former_keys WHERE tenant_id = current_tenant();
END $$;
REVOKE ALL ON PROCEDURE discard_copy_of_log FROM PUBLIC;
GRANT EXECUTE ON PROCEDURE discard_copy_of_log TO lokaltreu_request;
