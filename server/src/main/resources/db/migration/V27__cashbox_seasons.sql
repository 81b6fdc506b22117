-- A closed season. It begins on the day after the one before it.
CREATE TABLE cash_seasons (
  id        uuid PRIMARY KEY,
  tenant_id uuid NOT NULL REFERENCES tenants,
  name      text NOT NULL,
  last_day  date NOT NULL,
  closed_at timestamptz NOT NULL,
  UNIQUE (tenant_id, last_day)
);
CALL scope_to_tenant('cash_seasons');

ALTER TABLE cash_entries
  -- The day that the entry is about, where that lies in a closed season and the entry therefore bears a later one.
  ADD origin_day  date,
  -- The row that it was booked from. A split row has several entries.
  ADD bank_row_id uuid;

ALTER TABLE cash_bank_rows
  -- The kind of statement, a colon, and the bank's own name for the booking.
  ADD bank_reference text,
  -- The same for the parts of a batch booking.
  ADD batch_id       uuid;

ALTER TABLE cash_imports
  -- JSON: which unfiltered Cashbox exports it has read, and the rows that the treasurer has kept though they lacked them.
  ADD full_exports text;

ALTER TABLE cash_teams
  -- JSON: the columns that the treasurer has named in statements of an unknown layout.
  ADD bank_columns text;

-- The last reminder of each player.
CREATE TABLE cash_reminders (
  player_id uuid PRIMARY KEY REFERENCES cash_players ON DELETE CASCADE,
  tenant_id uuid NOT NULL,
  at        timestamptz NOT NULL
);
CALL scope_to_tenant('cash_reminders');
