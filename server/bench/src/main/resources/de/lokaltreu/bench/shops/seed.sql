-- Shop s has the cards s, s + shops, s + 2 * shops and so on. Ids and secrets follow from these numbers, as in Shops.java.
SET work_mem = '64MB';
SET maintenance_work_mem = '256MB';

-- They rise like the server's own ids, and stay below those.
CREATE FUNCTION pg_temp.id(kind int, number int) RETURNS uuid LANGUAGE sql IMMUTABLE
  RETURN encode(int4send(kind) || '\x0000700080000000'::bytea || int4send(number), 'hex')::uuid;

INSERT INTO tenants (id, name, accent_color, time_zone, areas, plan, created_at)
SELECT pg_temp.id(1, shop), 'Salon ' || shop, model.accent_color, model.time_zone, model.areas, 'premium', now() - interval '1 year'
FROM generate_series(0, ${shops} - 1) shop, tenants model;

INSERT INTO campaigns (id, tenant_id, stamps_required, reward_label, active)
SELECT pg_temp.id(2, shop), pg_temp.id(1, shop), 10, 'Ein Haarschnitt gratis', true FROM generate_series(0, ${shops} - 1) shop;

INSERT INTO stamp_settings (tenant_id) SELECT pg_temp.id(1, shop) FROM generate_series(0, ${shops} - 1) shop;

-- Building indexes and checking keys once, afterwards, is several times as fast. Whatever the schema has is put back.
CREATE TEMP TABLE set_aside ON COMMIT DROP AS
SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS remove,
       format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS restore
FROM pg_constraint
WHERE contype = 'f' AND conrelid IN ('card_entries'::regclass, 'card_cookies'::regclass, 'rewards'::regclass)
UNION ALL
SELECT format('DROP INDEX %s', indexrelid::regclass), pg_get_indexdef(indexrelid)
FROM pg_index WHERE indrelid = 'card_entries'::regclass AND NOT indisunique;

DO $$ DECLARE step text; BEGIN FOR step IN SELECT remove FROM set_aside LOOP EXECUTE step; END LOOP; END $$;

-- A card stood at 0 to 9 stamps half a year ago and has had ten since. So it has earned one reward and stands there again.
CREATE TEMP VIEW seeded_cards AS
SELECT card, card % ${shops} AS shop, card / ${shops} % 10 AS stamps, card / ${shops} % 4 > 0 AS has_redeemed
FROM generate_series(0, ${cards} - 1) card;

-- Every card comes by once in each of eleven rounds, over 179 days.
CREATE FUNCTION pg_temp.moment(round int, card int) RETURNS timestamptz LANGUAGE sql STABLE
  RETURN now() - interval '4296 hours' * (1 - (round + card::float8 / ${cards}) / 11);

INSERT INTO cards (id, tenant_id, stamps, stamps_required, reward_label, created_at, last_stamp_at)
SELECT pg_temp.id(4, card), pg_temp.id(1, shop), stamps, 10, 'Ein Haarschnitt gratis', now() - interval '1 year',
       pg_temp.moment(CASE stamps WHEN 0 THEN 9 ELSE 10 END, card)
FROM seeded_cards;

INSERT INTO card_cookies (secret_hash, tenant_id, card_id)
SELECT sha256(convert_to(lpad(card::text, 43, '0'), 'UTF8')), pg_temp.id(1, shop), pg_temp.id(4, card) FROM seeded_cards;

INSERT INTO rewards (id, tenant_id, card_id, label, price, earned_at, redeemed_at)
SELECT pg_temp.id(5, card), pg_temp.id(1, shop), pg_temp.id(4, card), 'Ein Haarschnitt gratis', 10,
       pg_temp.moment(9 - stamps, card), CASE WHEN has_redeemed THEN pg_temp.moment(10 - stamps, card) END
FROM seeded_cards;

-- In the order of time, so that a shop's rows lie scattered among the others', as they do in service.
DO $$ BEGIN
  FOR round IN 0..10 LOOP
    INSERT INTO card_entries (id, tenant_id, at, card_id, reason, stamps, rewards, reward_id, device_id, visitor)
    SELECT pg_temp.id(6, round * ${cards} + card), pg_temp.id(1, shop), pg_temp.moment(round, card), pg_temp.id(4, card),
           CASE WHEN redeems THEN 'redemption' ELSE 'visit' END, (NOT redeems)::int, redeems::int,
           CASE WHEN redeems THEN pg_temp.id(5, card) END, pg_temp.id(3, shop), CASE WHEN NOT redeems THEN 'returning' END
    FROM seeded_cards, LATERAL (SELECT round = 10 - stamps AS redeems) visit
    WHERE has_redeemed OR NOT redeems;
  END LOOP;
END $$;

INSERT INTO daily_totals (tenant_id, day, stamps, rewards, new_cards, returning_cards)
SELECT pg_temp.id(1, shop), current_date - 180 - ${totalDays} + day, ${stampsADay}, 2, 2, ${stampsADay} - 2
FROM generate_series(1, ${totalDays}) day, generate_series(0, ${shops} - 1) shop
ORDER BY day, shop;

DO $$ DECLARE step text; BEGIN FOR step IN SELECT restore FROM set_aside LOOP EXECUTE step; END LOOP; END $$;

RESET work_mem;
RESET maintenance_work_mem;
