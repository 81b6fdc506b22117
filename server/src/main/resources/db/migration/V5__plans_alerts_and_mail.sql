-- For the operator's invoice. It outlives the tenant.
CREATE TABLE plan_changes (
  id        uuid PRIMARY KEY,
  tenant_id uuid NOT NULL REFERENCES tenants,
  at        timestamptz NOT NULL,
  plan      text NOT NULL
);
CREATE INDEX ON plan_changes (tenant_id);
CALL scope_to_tenant('plan_changes', 'SELECT, INSERT');

CREATE TABLE alerts (
  tenant_id uuid NOT NULL REFERENCES tenants,
  at        timestamptz NOT NULL,
  id        uuid NOT NULL,
  kind      text NOT NULL,
  subject   text,
  -- Set where the subject is a device's name, so that erasing the device finds it.
  device_id uuid,
  read      boolean NOT NULL DEFAULT false,
  PRIMARY KEY (tenant_id, at, id)
);
CALL scope_to_tenant('alerts');

CREATE TABLE mail_servers (
  tenant_id uuid PRIMARY KEY REFERENCES tenants,
  host      text NOT NULL,
  port      integer NOT NULL,
  security  text NOT NULL,
  username  text,
  password  text,
  sender    text NOT NULL
);
CALL scope_to_tenant('mail_servers');

-- How the last try went.
CREATE TABLE mail_results (
  tenant_id    uuid PRIMARY KEY REFERENCES tenants,
  last_sent_at timestamptz,
  failure      text
);
CALL scope_to_tenant('mail_results');

CREATE TABLE outgoing_mails (
  id          uuid PRIMARY KEY,
  tenant_id   uuid NOT NULL REFERENCES tenants,
  recipient   text NOT NULL,
  subject     text NOT NULL,
  body        text NOT NULL,
  written_at  timestamptz NOT NULL,
  expires_at  timestamptz NOT NULL,
  attempts    integer NOT NULL DEFAULT 0,
  next_try_at timestamptz NOT NULL,
  being_sent  boolean NOT NULL DEFAULT false
);
CALL scope_to_tenant('outgoing_mails');

CREATE FUNCTION tenants_with_mail() RETURNS SETOF uuid
  LANGUAGE sql STABLE SECURITY DEFINER SET search_path = public, pg_temp
  AS 'SELECT DISTINCT tenant_id FROM outgoing_mails';

-- Jobs and the operator's commands go tenant by tenant.
CREATE FUNCTION all_tenants() RETURNS SETOF uuid
  LANGUAGE sql STABLE SECURITY DEFINER SET search_path = public, pg_temp
  AS 'SELECT id FROM tenants ORDER BY id';
REVOKE ALL ON FUNCTION tenants_with_mail, all_tenants FROM PUBLIC;
GRANT EXECUTE ON FUNCTION tenants_with_mail, all_tenants TO lokaltreu_request;

CREATE TABLE password_resets (
  token_hash bytea PRIMARY KEY,
  account_id uuid NOT NULL REFERENCES accounts ON DELETE CASCADE,
  expires_at timestamptz NOT NULL
);
CREATE INDEX ON password_resets (account_id);

-- One row: the last moment at which a server looked at its clock.
CREATE TABLE clock_readings (
  only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
  seen_at  timestamptz NOT NULL
);
GRANT SELECT, INSERT, UPDATE, DELETE ON password_resets, clock_readings TO lokaltreu_request;

-- The columns are the ones that db-scheduler expects.
CREATE TABLE scheduled_tasks (
  task_name            text NOT NULL,
  task_instance        text NOT NULL,
  task_data            bytea,
  execution_time       timestamptz NOT NULL,
  picked               boolean NOT NULL,
  picked_by            text,
  last_heartbeat       timestamptz,
  last_success         timestamptz,
  last_failure         timestamptz,
  consecutive_failures integer,
  priority             smallint,
  version              bigint NOT NULL,
  PRIMARY KEY (task_name, task_instance)
);
