CREATE TABLE cash_teams (
  tenant_id         uuid PRIMARY KEY REFERENCES tenants,
  invite_code       text UNIQUE,
  members_book      boolean NOT NULL DEFAULT true,
  confirms_payments boolean NOT NULL DEFAULT true,
  iban              text,
  holder            text,
  set_up            text NOT NULL DEFAULT 'players',
  archived          boolean NOT NULL DEFAULT false
);
CALL scope_to_tenant('cash_teams');

CREATE FUNCTION team_with_code(code text) RETURNS SETOF uuid
  LANGUAGE sql STABLE SECURITY DEFINER SET search_path = public, pg_temp
  AS 'SELECT tenant_id FROM cash_teams WHERE invite_code = code';
REVOKE ALL ON FUNCTION team_with_code FROM PUBLIC;
GRANT EXECUTE ON FUNCTION team_with_code TO lokaltreu_request;

CREATE TABLE cash_imports (
  id          uuid PRIMARY KEY,
  tenant_id   uuid NOT NULL REFERENCES tenants,
  at          timestamptz NOT NULL,
  run_by      uuid,
  files       text[] NOT NULL,
  added       integer NOT NULL,
  settled     integer NOT NULL,
  reversed_at timestamptz,
  FOREIGN KEY (tenant_id, run_by) REFERENCES members ON DELETE SET NULL (run_by)
);
CREATE INDEX ON cash_imports (tenant_id);
CALL scope_to_tenant('cash_imports');

CREATE TABLE cash_players (
  id            uuid PRIMARY KEY,
  tenant_id     uuid NOT NULL REFERENCES tenants,
  name          text NOT NULL,
  nickname      text,
  email         text,
  phone         text,
  notes         text,
  active        boolean NOT NULL,
  anonymous     boolean NOT NULL,
  -- In the purpose of the player's bank transfers.
  reference     text NOT NULL,
  member_id     uuid,
  photo_version uuid,
  import_id     uuid,
  -- Hashes of the names and ids under which imports have met the player, so that a new name doubles nobody.
  known_as      uuid[] NOT NULL,
  UNIQUE (tenant_id, reference),
  UNIQUE (tenant_id, member_id),
  FOREIGN KEY (tenant_id, member_id) REFERENCES members ON DELETE SET NULL (member_id)
);
CALL scope_to_tenant('cash_players');

CREATE TABLE cash_photos (
  player_id uuid PRIMARY KEY REFERENCES cash_players ON DELETE CASCADE,
  tenant_id uuid NOT NULL,
  jpeg      bytea NOT NULL
);
CALL scope_to_tenant('cash_photos');

CREATE TABLE cash_prices (
  id        uuid PRIMARY KEY,
  tenant_id uuid NOT NULL REFERENCES tenants,
  kind      text NOT NULL,
  name      text NOT NULL,
  cents     integer NOT NULL
);
CREATE INDEX ON cash_prices (tenant_id);
CALL scope_to_tenant('cash_prices');

-- What something cost before a day.
CREATE TABLE cash_past_prices (
  price_id   uuid NOT NULL REFERENCES cash_prices ON DELETE CASCADE,
  before_day date NOT NULL,
  tenant_id  uuid NOT NULL,
  cents      integer NOT NULL,
  PRIMARY KEY (price_id, before_day)
);
CALL scope_to_tenant('cash_past_prices');

CREATE TABLE cash_dues (
  id        uuid PRIMARY KEY,
  tenant_id uuid NOT NULL REFERENCES tenants,
  name      text NOT NULL,
  cents     integer NOT NULL,
  day       date NOT NULL,
  archived  boolean NOT NULL,
  import_id uuid,
  source    uuid
);
CREATE INDEX ON cash_dues (tenant_id);
CALL scope_to_tenant('cash_dues');

CREATE TABLE cash_exemptions (
  due_id    uuid NOT NULL REFERENCES cash_dues ON DELETE CASCADE,
  player_id uuid NOT NULL REFERENCES cash_players ON DELETE CASCADE,
  tenant_id uuid NOT NULL,
  import_id uuid,
  PRIMARY KEY (due_id, player_id)
);
CREATE INDEX ON cash_exemptions (tenant_id, player_id);
CALL scope_to_tenant('cash_exemptions');

CREATE TABLE cash_entries (
  id            uuid PRIMARY KEY,
  tenant_id     uuid NOT NULL,
  posting_id    uuid NOT NULL,
  kind          text NOT NULL,
  day           date NOT NULL,
  player_id     uuid REFERENCES cash_players ON DELETE CASCADE,
  balance_cents integer NOT NULL CHECK (player_id IS NOT NULL OR balance_cents = 0),
  place         text,
  cash_cents    integer NOT NULL CHECK (place IS NOT NULL OR cash_cents = 0),
  reason        text NOT NULL,
  quantity      integer NOT NULL,
  due_id        uuid,
  settles       uuid[],
  reverses      uuid,
  booked_by     uuid,
  booked_at     timestamptz NOT NULL,
  import_id     uuid,
  -- The hash of what an imported row is known by. Identical rows share it.
  source        uuid,
  -- The hash of its text alone.
  source_text   uuid
);
CREATE INDEX ON cash_entries (tenant_id, day, id);
CREATE INDEX ON cash_entries (player_id);
CREATE INDEX ON cash_entries (posting_id);
CREATE UNIQUE INDEX cash_entries_reversed_once ON cash_entries (reverses) WHERE reverses IS NOT NULL;
-- The two columns can be changed so that a person can be erased from them.
CALL scope_to_tenant('cash_entries', 'SELECT, INSERT, DELETE, UPDATE (reason, booked_by)');

CREATE FUNCTION keep_entries() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (SELECT FROM public.tenants WHERE id = OLD.tenant_id AND erased_at IS NULL) THEN
    RAISE 'The books are append-only';
  END IF;
  RETURN OLD;
END $$;
CREATE TRIGGER append_only BEFORE DELETE ON cash_entries FOR EACH ROW EXECUTE FUNCTION keep_entries();

CREATE TABLE cash_pending_payments (
  id           uuid PRIMARY KEY,
  tenant_id    uuid NOT NULL,
  player_id    uuid NOT NULL REFERENCES cash_players ON DELETE CASCADE,
  cents        integer NOT NULL,
  kind         text NOT NULL,
  place        text,
  to_player_id uuid REFERENCES cash_players ON DELETE CASCADE,
  settles      uuid[] NOT NULL,
  reason       text NOT NULL,
  day          date NOT NULL,
  recorded_by  uuid,
  recorded_at  timestamptz NOT NULL,
  FOREIGN KEY (tenant_id, recorded_by) REFERENCES members ON DELETE SET NULL (recorded_by)
);
CREATE INDEX ON cash_pending_payments (tenant_id);
CALL scope_to_tenant('cash_pending_payments');

CREATE TABLE cash_bank_rows (
  id         uuid PRIMARY KEY,
  tenant_id  uuid NOT NULL REFERENCES tenants,
  -- The hash of day, amount, name and purpose. Identical rows share it.
  source     uuid NOT NULL,
  day        date NOT NULL,
  cents      integer NOT NULL,
  name       text NOT NULL,
  purpose    text NOT NULL,
  decided_at timestamptz,
  entry_id   uuid UNIQUE
);
CREATE INDEX ON cash_bank_rows (tenant_id, source);
CALL scope_to_tenant('cash_bank_rows');
