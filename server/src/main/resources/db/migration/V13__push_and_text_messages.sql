ALTER TABLE events ADD min_age integer, ADD max_age integer;

CREATE FUNCTION tenants_with_area(area text) RETURNS SETOF uuid
  LANGUAGE sql STABLE SECURITY DEFINER SET search_path = public, pg_temp
  AS 'SELECT id FROM tenants WHERE area = ANY (areas) AND suspended_at IS NULL ORDER BY id';

-- The server's one VAPID key. Every subscription is bound to it.
CREATE TABLE push_keys (
  only_one    boolean PRIMARY KEY DEFAULT true CHECK (only_one),
  public_key  text NOT NULL,
  private_key text NOT NULL
);
GRANT SELECT, INSERT ON push_keys TO lokaltreu_request;

CREATE TABLE push_subscriptions (
  id         uuid PRIMARY KEY,
  tenant_id  uuid NOT NULL,
  member_id  uuid NOT NULL,
  session_id uuid NOT NULL REFERENCES sessions ON DELETE CASCADE,
  endpoint   text NOT NULL,
  p256dh     bytea NOT NULL,
  auth       bytea NOT NULL,
  english    boolean NOT NULL,
  UNIQUE (tenant_id, session_id),
  FOREIGN KEY (tenant_id, member_id) REFERENCES members ON DELETE CASCADE
);
CREATE INDEX ON push_subscriptions (tenant_id, member_id);
CREATE INDEX ON push_subscriptions (session_id);
CALL scope_to_tenant('push_subscriptions');
COMMENT ON TABLE push_subscriptions IS 'fleeting';

CREATE TABLE outgoing_pushes (
  id              uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  tenant_id       uuid NOT NULL,
  subscription_id uuid NOT NULL REFERENCES push_subscriptions ON DELETE CASCADE,
  message         text NOT NULL,
  expires_at      timestamptz NOT NULL,
  next_try_at     timestamptz NOT NULL
);
CREATE INDEX ON outgoing_pushes (tenant_id, next_try_at);
CREATE INDEX ON outgoing_pushes (subscription_id);
CALL scope_to_tenant('outgoing_pushes');
COMMENT ON TABLE outgoing_pushes IS 'fleeting';

CREATE FUNCTION tenants_with_pushes() RETURNS SETOF uuid
  LANGUAGE sql STABLE SECURITY DEFINER SET search_path = public, pg_temp
  AS 'SELECT DISTINCT tenant_id FROM outgoing_pushes';
REVOKE ALL ON FUNCTION tenants_with_area, tenants_with_pushes FROM PUBLIC;
GRANT EXECUTE ON FUNCTION tenants_with_area, tenants_with_pushes TO lokaltreu_request;

-- Counts a day's SMS across all tenants. The hash is of a number, an account or a tenant.
CREATE TABLE text_message_counts (
  counted bytea NOT NULL,
  at      timestamptz NOT NULL
);
CREATE INDEX ON text_message_counts (counted, at);
GRANT SELECT, INSERT, DELETE ON text_message_counts TO lokaltreu_request;
COMMENT ON TABLE text_message_counts IS 'fleeting';
