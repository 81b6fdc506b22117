-- Each check-in and check-out, also one that changed nothing. When a door reports late, the visits are worked out anew from these.
CREATE TABLE club_scans (
  id           uuid PRIMARY KEY,
  tenant_id    uuid NOT NULL,
  guest_id     uuid NOT NULL,
  at           timestamptz NOT NULL,
  entering     boolean NOT NULL,
  companion_id uuid,
  scanned_by   uuid,
  FOREIGN KEY (tenant_id, guest_id) REFERENCES club_guests ON DELETE CASCADE,
  FOREIGN KEY (tenant_id, companion_id) REFERENCES club_guests ON DELETE SET NULL (companion_id)
);
CREATE INDEX ON club_scans (tenant_id, guest_id, at);
CREATE INDEX ON club_scans (tenant_id, companion_id) WHERE companion_id IS NOT NULL;
CALL scope_to_tenant('club_scans');
COMMENT ON TABLE club_scans IS 'fleeting';

-- The ids of what stations did without the server, so that each counts once.
CREATE TABLE club_offline_actions (
  tenant_id   uuid NOT NULL REFERENCES tenants,
  id          uuid NOT NULL,
  received_at timestamptz NOT NULL,
  PRIMARY KEY (tenant_id, id)
);
CALL scope_to_tenant('club_offline_actions');

-- Those of them that proved wrong, until staff have dealt with them.
CREATE TABLE club_conflicts (
  id        uuid PRIMARY KEY,
  tenant_id uuid NOT NULL REFERENCES tenants,
  at        timestamptz NOT NULL,
  kind      text NOT NULL,
  device_id uuid,
  guest_id  uuid,
  ticket    text,
  number    integer,
  FOREIGN KEY (tenant_id, guest_id) REFERENCES club_guests ON DELETE SET NULL (guest_id)
);
CREATE INDEX ON club_conflicts (tenant_id, guest_id);
CALL scope_to_tenant('club_conflicts');

-- The item numbers that one cloakroom device alone gives.
CREATE TABLE club_number_ranges (
  device_id    uuid PRIMARY KEY REFERENCES devices ON DELETE CASCADE,
  tenant_id    uuid NOT NULL,
  first_number integer NOT NULL,
  UNIQUE (tenant_id, first_number)
);
CALL scope_to_tenant('club_number_ranges');

ALTER TABLE club_items ADD handed_out_by uuid;

-- When one of two friends goes, the other keeps what she has written.
ALTER TABLE club_chats
  DROP CONSTRAINT club_chats_tenant_id_first_id_fkey,
  DROP CONSTRAINT club_chats_tenant_id_second_id_fkey,
  ADD FOREIGN KEY (tenant_id, first_id) REFERENCES club_guests ON DELETE SET NULL (first_id),
  ADD FOREIGN KEY (tenant_id, second_id) REFERENCES club_guests ON DELETE SET NULL (second_id);
