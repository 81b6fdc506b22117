-- A batch holds its tenant's entries after the previous batch's last_entry, up to its own, and all of one week.
CREATE TABLE audit_seals (
  tenant_id  uuid NOT NULL,
  batch      bigint NOT NULL,
  last_entry bigint NOT NULL,
  first_at   timestamptz NOT NULL,
  last_at    timestamptz NOT NULL,
  entries    integer NOT NULL,
  digest     text NOT NULL,
  previous   text NOT NULL,
  signature  text NOT NULL,
  PRIMARY KEY (tenant_id, batch)
);
CALL scope_to_tenant('audit_seals', 'SELECT, INSERT, DELETE');

-- Stands in for the batches that the clean-up has dropped.
CREATE TABLE audit_checkpoints (
  tenant_id      uuid PRIMARY KEY,
  batch          bigint NOT NULL,
  last_entry     bigint NOT NULL,
  hash           text NOT NULL,
  dropped_before timestamptz NOT NULL,
  signature      text NOT NULL
);
CALL scope_to_tenant('audit_checkpoints', 'SELECT, INSERT, UPDATE');

CREATE TABLE audit_exports (
  id        uuid PRIMARY KEY,
  tenant_id uuid NOT NULL REFERENCES tenants,
  at        timestamptz NOT NULL,
  entries   bigint NOT NULL,
  scheduled boolean NOT NULL,
  file      bytea NOT NULL
);
CREATE INDEX ON audit_exports (tenant_id);
CALL scope_to_tenant('audit_exports');

CREATE TABLE audit_schedules (
  tenant_id uuid PRIMARY KEY REFERENCES tenants,
  every     text NOT NULL
);
CALL scope_to_tenant('audit_schedules');

-- Waits for the entries that are being written. No entry below the answer can appear later.
CREATE FUNCTION settled_audit_number() RETURNS bigint LANGUAGE plpgsql AS $$
BEGIN
  PERFORM pg_advisory_xact_lock(1, 1);
  RETURN nextval('audit_numbers');
END $$;

-- Gives up rather than queue behind a reader, where it would hold up the counter.
CREATE PROCEDURE drop_audit_weeks(before timestamptz) LANGUAGE plpgsql SET timezone = 'UTC' SET lock_timeout = '500ms' AS $$
DECLARE
  week text;
BEGIN
  FOR week IN SELECT inhrelid::regclass::text FROM pg_inherits WHERE inhparent = 'audit_entries'::regclass LOOP
    IF to_date(right(week, 8), 'YYYYMMDD') + interval '7 days' <= before THEN
      EXECUTE format('DROP TABLE %I', week);
    END IF;
  END LOOP;
END $$;
