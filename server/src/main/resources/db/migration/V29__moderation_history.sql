-- A warning is kept, appealed against and lifted as a suspension is, so it shares that table.
ALTER TABLE suspensions
  ADD kind        text NOT NULL DEFAULT 'suspension' CHECK (kind IN ('warning', 'suspension')),
  ADD until       timestamptz,
  ADD rejected_at timestamptz,
  ADD rejected_by uuid,
  -- Null for a suspension that has run out, and where only the audit log knows.
  ADD lifted_by   uuid,
  ADD lift_reason text;
DROP INDEX suspensions_one_holds;
CREATE UNIQUE INDEX suspensions_one_holds ON suspensions (tenant_id, member_id) WHERE lifted_at IS NULL AND kind = 'suspension';

-- What moderators write down about a member for each other.
CREATE TABLE member_notes (
  id        uuid PRIMARY KEY,
  tenant_id uuid NOT NULL,
  member_id uuid NOT NULL,
  at        timestamptz NOT NULL,
  by_id     uuid NOT NULL,
  words     text NOT NULL,
  FOREIGN KEY (tenant_id, member_id) REFERENCES standings ON DELETE CASCADE
);
CREATE INDEX ON member_notes (tenant_id, member_id);
CALL scope_to_tenant('member_notes', 'SELECT, INSERT, DELETE');
