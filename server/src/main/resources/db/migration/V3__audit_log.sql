CREATE SEQUENCE audit_numbers;
GRANT USAGE ON audit_numbers TO lokaltreu_request;

-- The lock lasts until the commit, so that sealing can wait for entries that have a number and are not visible yet.
-- As one expression it is inlined, and the CASE makes the lock come first.
CREATE FUNCTION next_audit_number() RETURNS bigint LANGUAGE sql
  RETURN CASE WHEN pg_advisory_xact_lock_shared(1, 1) IS NOT NULL THEN nextval('audit_numbers') END;

-- No foreign keys: entries name people and things by id, and outlive them.
CREATE TABLE audit_entries (
  tenant_id     uuid NOT NULL,
  at            timestamptz NOT NULL,
  id            uuid NOT NULL,
  actor_type    text NOT NULL,
  actor_id      uuid,
  action        text NOT NULL,
  target_id     uuid,
  result        text NOT NULL,
  address       text,
  user_agent    text,
  jti           uuid,
  referral_code text,
  -- The order in which entries are sealed. Unlike the clock, it never runs backwards.
  number        bigint NOT NULL DEFAULT next_audit_number(),
  PRIMARY KEY (tenant_id, at, id)
) PARTITION BY RANGE (at);
CREATE INDEX ON audit_entries (tenant_id, number);
CALL scope_to_tenant('audit_entries', 'SELECT, INSERT');

CREATE FUNCTION refuse_audit_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'The audit log is append-only' USING ERRCODE = 'insufficient_privilege';
END $$;

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE ON audit_entries
  FOR EACH ROW EXECUTE FUNCTION refuse_audit_change();
CREATE TRIGGER never_emptied BEFORE TRUNCATE ON audit_entries EXECUTE FUNCTION refuse_audit_change();

-- Makes the partition for the UTC week of a moment. Attaching, unlike CREATE ... PARTITION OF, holds up no writer.
CREATE PROCEDURE open_audit_week(moment timestamptz) LANGUAGE plpgsql SET timezone = 'UTC' AS $$
DECLARE
  monday timestamptz := date_trunc('week', moment);
  week text := 'audit_week_' || to_char(monday, 'YYYYMMDD');
BEGIN
  LOCK audit_entries IN SHARE UPDATE EXCLUSIVE MODE;
  IF to_regclass(week) IS NULL THEN
    EXECUTE format('CREATE TABLE %I (LIKE audit_entries)', week);
    EXECUTE format('CREATE TRIGGER never_emptied BEFORE TRUNCATE ON %I EXECUTE FUNCTION refuse_audit_change()', week);
    EXECUTE format('ALTER TABLE audit_entries ATTACH PARTITION %I FOR VALUES FROM (%L) TO (%L)',
                   week, monday, monday + interval '7 days');
  END IF;
END $$;
