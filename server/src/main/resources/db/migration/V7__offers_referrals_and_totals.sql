CREATE TABLE offers (
  tenant_id uuid PRIMARY KEY REFERENCES tenants,
  title     text NOT NULL,
  body      text,
  first_day date,
  last_day  date,
  active    boolean NOT NULL
);
CALL scope_to_tenant('offers');
CREATE TRIGGER revises AFTER INSERT OR UPDATE ON offers FOR EACH ROW EXECUTE FUNCTION revise_tenant();

-- A card has one code, and after a merge those of both.
CREATE TABLE referral_codes (
  code      text PRIMARY KEY,
  tenant_id uuid NOT NULL,
  card_id   uuid NOT NULL REFERENCES cards ON DELETE CASCADE
);
CREATE INDEX ON referral_codes (card_id);
CALL scope_to_tenant('referral_codes');

-- Tells another shop's code, which is refused, from an unknown one, which is ignored.
CREATE FUNCTION shop_of_referral_code(wanted text) RETURNS uuid
  LANGUAGE sql STABLE SECURITY DEFINER SET search_path = public, pg_temp
  AS 'SELECT tenant_id FROM referral_codes WHERE code = wanted';
REVOKE ALL ON FUNCTION shop_of_referral_code FROM PUBLIC;
GRANT EXECUTE ON FUNCTION shop_of_referral_code TO lokaltreu_request;

-- The id is that of the bonus stamp's entry. An erased friend still counts towards the referrer's month.
CREATE TABLE referrals (
  id          uuid PRIMARY KEY,
  tenant_id   uuid NOT NULL,
  at          timestamptz NOT NULL,
  referrer_id uuid NOT NULL REFERENCES cards ON DELETE CASCADE,
  friend_id   uuid UNIQUE REFERENCES cards ON DELETE SET NULL,
  taken_back  boolean NOT NULL DEFAULT false
);
CREATE INDEX ON referrals (referrer_id, at);
CALL scope_to_tenant('referrals');

-- The sums of the entries that the clean-up has deleted, and the visits of referral links, which have no rows.
CREATE TABLE daily_totals (
  tenant_id       uuid NOT NULL,
  day             date NOT NULL,
  stamps          integer NOT NULL DEFAULT 0,
  rewards         integer NOT NULL DEFAULT 0,
  new_cards       integer NOT NULL DEFAULT 0,
  returning_cards integer NOT NULL DEFAULT 0,
  qualified       integer NOT NULL DEFAULT 0,
  bonus_stamps    integer NOT NULL DEFAULT 0,
  link_visits     integer NOT NULL DEFAULT 0,
  PRIMARY KEY (tenant_id, day)
);
CALL scope_to_tenant('daily_totals');
