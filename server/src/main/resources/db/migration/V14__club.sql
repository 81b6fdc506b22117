CREATE TABLE club_groups (
  id   uuid PRIMARY KEY,
  name text NOT NULL
);

CREATE TABLE club_proposals (
  id        uuid PRIMARY KEY,
  group_id  uuid NOT NULL REFERENCES club_groups ON DELETE CASCADE,
  candidate uuid NOT NULL REFERENCES tenants,
  -- The clubs whose owners have said yes.
  agreed    uuid[] NOT NULL,
  UNIQUE (group_id, candidate)
);

-- Has a row while the operator lets an ID check count in every club.
CREATE TABLE club_shared_id_checks (
  only_one boolean PRIMARY KEY DEFAULT true CHECK (only_one)
);
GRANT SELECT, INSERT, UPDATE, DELETE ON club_groups, club_proposals, club_shared_id_checks TO lokaltreu_request;

CREATE TABLE club_products (
  id                 uuid PRIMARY KEY,
  tenant_id          uuid NOT NULL REFERENCES tenants,
  name               text NOT NULL,
  category           text NOT NULL,
  price_cents        integer NOT NULL,
  min_age            integer NOT NULL,
  needs_verified_age boolean NOT NULL,
  available          boolean NOT NULL,
  description        text,
  picture_version    uuid,
  CHECK (category NOT IN ('beer', 'wine') OR min_age >= 16),
  CHECK (category <> 'spirits' OR (min_age >= 18 AND needs_verified_age))
);
CREATE INDEX ON club_products (tenant_id);
CALL scope_to_tenant('club_products');

CREATE TABLE club_product_pictures (
  product_id uuid PRIMARY KEY REFERENCES club_products ON DELETE CASCADE,
  tenant_id  uuid NOT NULL,
  jpeg       bytea NOT NULL
);
CALL scope_to_tenant('club_product_pictures');

CREATE TABLE clubs (
  tenant_id             uuid PRIMARY KEY REFERENCES tenants,
  short_name            text NOT NULL UNIQUE,
  group_id              uuid REFERENCES club_groups,
  entrance_secret       bytea NOT NULL,
  address               text,
  opening_hours         text,
  languages             text[] NOT NULL DEFAULT '{de,en}',
  self_check_in         boolean NOT NULL DEFAULT true,
  orders                boolean NOT NULL DEFAULT true,
  cloakroom             boolean NOT NULL DEFAULT true,
  trust                 boolean NOT NULL DEFAULT true,
  birthdays             boolean NOT NULL DEFAULT true,
  capacity              integer,
  minimum_age           integer NOT NULL DEFAULT 18,
  demands_id            boolean NOT NULL DEFAULT false,
  idle_hours            integer NOT NULL DEFAULT 6,
  curfew                boolean NOT NULL DEFAULT true,
  curfew_at             text NOT NULL DEFAULT '00:00',
  reminder_minutes      integer NOT NULL DEFAULT 15,
  admits_children       boolean NOT NULL DEFAULT true,
  trust_age             integer NOT NULL DEFAULT 18,
  limit_cents           integer NOT NULL DEFAULT 10000,
  needs_phone           boolean,
  hides_restricted      boolean NOT NULL DEFAULT false,
  birthday_needs_id     boolean NOT NULL DEFAULT true,
  birthday_drink_id     uuid REFERENCES club_products ON DELETE SET NULL,
  birthday_drinks       integer NOT NULL DEFAULT 1,
  birthday_fast_lane    boolean NOT NULL DEFAULT true,
  birthday_announcement boolean NOT NULL DEFAULT true,
  birthday_offer        text,
  -- The last day whose birthdays have been seen to, and the last night whose beginning has.
  greeted_on            date,
  opened_night          date
);
CALL scope_to_tenant('clubs');

CREATE TABLE club_guests (
  tenant_id        uuid NOT NULL,
  id               uuid NOT NULL,
  pass_secret      bytea NOT NULL DEFAULT uuid_send(gen_random_uuid()) || uuid_send(gen_random_uuid()),
  friend_code      text NOT NULL DEFAULT upper(right(gen_random_uuid()::text, 12)),
  language         text NOT NULL DEFAULT 'de',
  named_by_dj      boolean NOT NULL DEFAULT false,
  wants_offer      boolean NOT NULL DEFAULT false,
  photo_version    uuid,
  -- These five are this club's copy of a record that share_ages keeps alike within a group.
  date_of_birth    date,
  age_record       uuid,
  age_verified_at  timestamptz,
  age_verified_by  uuid,
  age_verified_in  uuid,
  phone            text,
  trusted_at       timestamptz,
  trusted_by       uuid,
  visits           integer NOT NULL DEFAULT 0,
  first_night      date,
  last_visit_at    timestamptz,
  denied_in_night  date,
  congratulated_on date,
  offered_on       date,
  PRIMARY KEY (tenant_id, id),
  UNIQUE (tenant_id, friend_code),
  FOREIGN KEY (tenant_id, id) REFERENCES members ON DELETE CASCADE
);
CREATE INDEX ON club_guests (id);
CALL scope_to_tenant('club_guests');

CREATE TABLE club_photos (
  tenant_id uuid NOT NULL,
  guest_id  uuid NOT NULL,
  jpeg      bytea NOT NULL,
  PRIMARY KEY (tenant_id, guest_id),
  FOREIGN KEY (tenant_id, guest_id) REFERENCES club_guests ON DELETE CASCADE
);
CALL scope_to_tenant('club_photos');

CREATE TABLE club_phone_codes (
  tenant_id   uuid NOT NULL,
  guest_id    uuid NOT NULL,
  phone       text NOT NULL,
  code        text NOT NULL,
  expires_at  timestamptz NOT NULL,
  wrong_tries integer NOT NULL,
  failed      boolean NOT NULL,
  PRIMARY KEY (tenant_id, guest_id),
  FOREIGN KEY (tenant_id, guest_id) REFERENCES club_guests ON DELETE CASCADE
);
CALL scope_to_tenant('club_phone_codes');
COMMENT ON TABLE club_phone_codes IS 'fleeting';

-- Bars and perks hang on the account, so that leaving the club and joining again resets neither.
CREATE TABLE club_bars (
  tenant_id  uuid NOT NULL REFERENCES tenants,
  account_id uuid NOT NULL REFERENCES accounts ON DELETE CASCADE,
  reason     text NOT NULL,
  since      timestamptz NOT NULL,
  until      timestamptz,
  PRIMARY KEY (tenant_id, account_id)
);
CREATE INDEX ON club_bars (account_id);
CALL scope_to_tenant('club_bars');

CREATE TABLE club_perks (
  tenant_id  uuid NOT NULL REFERENCES tenants,
  account_id uuid NOT NULL REFERENCES accounts ON DELETE CASCADE,
  year       integer NOT NULL,
  perk       text NOT NULL,
  order_id   uuid,
  PRIMARY KEY (tenant_id, account_id, year, perk)
);
CREATE INDEX ON club_perks (account_id);
CALL scope_to_tenant('club_perks');

CREATE TABLE club_visits (
  id             uuid PRIMARY KEY,
  tenant_id      uuid NOT NULL,
  guest_id       uuid NOT NULL,
  night          date NOT NULL,
  entered_at     timestamptz NOT NULL,
  active_at      timestamptz NOT NULL,
  left_at        timestamptz,
  -- Whether what a check-out calls for has been done. Another club's door cannot do it.
  seen_off       boolean NOT NULL DEFAULT false,
  companion_id   uuid,
  left_alone     boolean NOT NULL DEFAULT false,
  reminded       boolean NOT NULL DEFAULT false,
  told_to_leave  boolean NOT NULL DEFAULT false,
  FOREIGN KEY (tenant_id, guest_id) REFERENCES club_guests ON DELETE CASCADE,
  FOREIGN KEY (tenant_id, companion_id) REFERENCES club_guests ON DELETE SET NULL (companion_id)
);
CREATE UNIQUE INDEX club_visits_inside ON club_visits (tenant_id, guest_id) WHERE left_at IS NULL;
CREATE INDEX ON club_visits (guest_id, entered_at);
CREATE INDEX ON club_visits (tenant_id, night);
CREATE INDEX ON club_visits (tenant_id, companion_id) WHERE companion_id IS NOT NULL;
CREATE INDEX ON club_visits (tenant_id) WHERE left_at IS NOT NULL AND NOT seen_off;
CALL scope_to_tenant('club_visits');

CREATE TABLE club_walk_ins (
  id        uuid PRIMARY KEY,
  tenant_id uuid NOT NULL REFERENCES tenants,
  night     date NOT NULL,
  at        timestamptz NOT NULL,
  change    integer NOT NULL
);
CREATE INDEX ON club_walk_ins (tenant_id, night);
CALL scope_to_tenant('club_walk_ins');

CREATE TABLE club_orders (
  id          uuid PRIMARY KEY,
  tenant_id   uuid NOT NULL REFERENCES tenants,
  night       date NOT NULL,
  number      integer NOT NULL,
  status      text NOT NULL,
  guest_id    uuid,
  table_name  text,
  payment     text,
  perk        boolean NOT NULL,
  total_cents bigint NOT NULL,
  placed_at   timestamptz NOT NULL,
  changed_at  timestamptz NOT NULL,
  ready_at    timestamptz,
  taken_by    uuid,
  UNIQUE (tenant_id, night, number),
  FOREIGN KEY (tenant_id, guest_id) REFERENCES club_guests ON DELETE SET NULL (guest_id)
);
CREATE INDEX ON club_orders (tenant_id, placed_at, id);
CREATE INDEX ON club_orders (tenant_id, guest_id, placed_at);
CREATE INDEX ON club_orders (tenant_id, status);
CALL scope_to_tenant('club_orders');

CREATE TABLE club_order_lines (
  order_id           uuid NOT NULL REFERENCES club_orders ON DELETE CASCADE,
  position           integer NOT NULL,
  tenant_id          uuid NOT NULL,
  product_id         uuid REFERENCES club_products ON DELETE SET NULL,
  name               text NOT NULL,
  quantity           integer NOT NULL,
  price_cents        integer NOT NULL,
  min_age            integer NOT NULL,
  needs_verified_age boolean NOT NULL,
  PRIMARY KEY (order_id, position)
);
CREATE INDEX ON club_order_lines (product_id);
CALL scope_to_tenant('club_order_lines');

CREATE TABLE club_items (
  id            uuid PRIMARY KEY,
  tenant_id     uuid NOT NULL REFERENCES tenants,
  night         date NOT NULL,
  number        integer NOT NULL,
  description   text NOT NULL,
  guest_id      uuid,
  ticket        text NOT NULL UNIQUE,
  state         text NOT NULL,
  taken_in_at   timestamptz NOT NULL,
  handed_out_at timestamptz,
  UNIQUE (tenant_id, night, number),
  FOREIGN KEY (tenant_id, guest_id) REFERENCES club_guests ON DELETE SET NULL (guest_id)
);
CREATE INDEX ON club_items (tenant_id, taken_in_at, id);
CREATE INDEX ON club_items (tenant_id, guest_id);
CALL scope_to_tenant('club_items');

CREATE TABLE club_bookings (
  id        uuid PRIMARY KEY,
  tenant_id uuid NOT NULL,
  guest_id  uuid NOT NULL,
  night     date NOT NULL,
  people    integer NOT NULL,
  wishes    text,
  status    text NOT NULL,
  reply     text,
  asked_at  timestamptz NOT NULL,
  FOREIGN KEY (tenant_id, guest_id) REFERENCES club_guests ON DELETE CASCADE
);
CREATE INDEX ON club_bookings (tenant_id, guest_id);
CALL scope_to_tenant('club_bookings');

-- What is public of every club, and who is in which group.
CREATE FUNCTION club_directory() RETURNS TABLE (id uuid, name text, short_name text, group_id uuid)
  LANGUAGE sql STABLE SECURITY DEFINER SET search_path = public, pg_temp
  AS 'SELECT tenants.id, name, short_name, group_id FROM clubs JOIN tenants ON tenants.id = tenant_id';

CREATE FUNCTION leave_other_clubs(guest uuid, moment timestamptz) RETURNS SETOF uuid
  LANGUAGE sql SECURITY DEFINER SET search_path = public, pg_temp
  AS 'UPDATE club_visits SET left_at = moment
      WHERE guest_id = guest AND left_at IS NULL AND tenant_id <> current_tenant() RETURNING tenant_id';

-- Gives each club's copy of these guests' ages the record that counts there: the newest ID check of its circle (its group,
-- or itself alone); else the newest of any club, if the operator allows; else the first date stated in its circle.
-- Returns the clubs whose copy has changed.
CREATE FUNCTION share_ages(guests uuid[]) RETURNS SETOF uuid
  LANGUAGE sql SECURITY DEFINER SET search_path = public, pg_temp AS $$
  WITH held AS (
    SELECT guest.*, coalesce(own.group_id, own.tenant_id) AS circle,
           coalesce(witness.group_id, witness.tenant_id) AS witness_circle
    FROM club_guests guest
    JOIN clubs own ON own.tenant_id = guest.tenant_id
    LEFT JOIN clubs witness ON witness.tenant_id = guest.age_verified_in
    WHERE guest.id = ANY (guests)
  ), best AS (
    SELECT DISTINCT ON (here.tenant_id, here.id) here.tenant_id, here.id, there.date_of_birth, there.age_record,
           CASE WHEN counts THEN there.age_verified_at END AS verified_at,
           CASE WHEN counts THEN there.age_verified_by END AS verified_by,
           CASE WHEN counts THEN there.age_verified_in END AS verified_in
    FROM held here
    JOIN held there ON there.id = here.id AND there.date_of_birth IS NOT NULL,
    LATERAL (SELECT there.witness_circle IS NOT DISTINCT FROM here.circle AS of_circle) origin,
    LATERAL (SELECT of_circle OR (there.witness_circle IS NOT NULL AND EXISTS (SELECT FROM club_shared_id_checks)) AS counts) weight
    WHERE there.circle = here.circle OR counts
    ORDER BY here.tenant_id, here.id, of_circle DESC, counts DESC, CASE WHEN counts THEN there.age_record END DESC, there.age_record
  )
  UPDATE club_guests guest
  SET date_of_birth = best.date_of_birth, age_record = best.age_record,
      age_verified_at = verified_at, age_verified_by = verified_by, age_verified_in = verified_in
  FROM best
  WHERE guest.tenant_id = best.tenant_id AND guest.id = best.id
    AND (guest.age_record, guest.age_verified_in) IS DISTINCT FROM (best.age_record, verified_in)
  RETURNING guest.tenant_id
$$;

-- The same for all whom one club knows or has vouched for, or without a club for everyone.
CREATE FUNCTION share_all_ages(club uuid) RETURNS SETOF uuid
  LANGUAGE sql SECURITY DEFINER SET search_path = public, pg_temp
  AS 'SELECT DISTINCT share_ages(ARRAY(SELECT id FROM club_guests WHERE club IS NULL OR club IN (tenant_id, age_verified_in)))';

-- A club joins a group at the last consent, which may be another club's.
CREATE FUNCTION admit_to_group(proposal uuid) RETURNS SETOF uuid
  LANGUAGE sql SECURITY DEFINER SET search_path = public, pg_temp AS $$
  UPDATE clubs SET group_id = proposed.group_id
  FROM club_proposals proposed
  WHERE proposed.id = proposal AND clubs.tenant_id = candidate AND candidate = ANY (agreed)
    AND NOT EXISTS (SELECT FROM clubs insider WHERE insider.group_id = proposed.group_id AND insider.tenant_id <> ALL (agreed))
  RETURNING clubs.tenant_id
$$;

REVOKE ALL ON FUNCTION club_directory, leave_other_clubs, share_ages, share_all_ages, admit_to_group FROM PUBLIC;
GRANT EXECUTE ON FUNCTION club_directory, leave_other_clubs, share_ages, share_all_ages, admit_to_group TO lokaltreu_request;
