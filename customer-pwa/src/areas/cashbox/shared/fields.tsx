import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { Choice, Field, type Fields } from "../../../shell/widgets/Form";
import { asTyped, readCents } from "./amounts";
import { useTeam, type Player } from "./team";
import { t } from "./texts";

interface CheckedProps {
  name: string;
  label: string;
  value: string;
  onType: (typed: string) => void;
  /** It keeps the form from being sent, and shows once the field is left. */
  mistake?: string;
  inputMode?: "decimal";
}

export function CheckedField({ label, mistake, onType, ...input }: CheckedProps) {
  const id = useId();
  const field = useRef<HTMLInputElement>(null);
  const [judged, setJudged] = useState(false);
  useLayoutEffect(() => field.current?.setCustomValidity(mistake ?? ""), [mistake]);
  const shown = judged ? mistake : undefined;
  return (
    <div class="labelled">
      <label for={id}>{label}</label>
      <input
        {...input}
        ref={field}
        id={id}
        class="field"
        autocomplete="off"
        maxLength={50}
        aria-invalid={shown !== undefined}
        aria-describedby={shown && `${id}-mistake`}
        onInput={(event) => onType(event.currentTarget.value)}
        onBlur={() => setJudged(judged || input.value !== "")}
        onInvalid={() => setJudged(true)}
      />
      {shown && (
        <p id={`${id}-mistake`} class="mistake" role="alert">
          {shown}
        </p>
      )}
    </div>
  );
}

/** It follows `cents` until somebody types. */
export function AmountField({ cents, mayBeZero }: { cents?: number; mayBeZero?: boolean }) {
  const [typed, setTyped] = useState<string>();
  const value = typed ?? (cents === undefined ? "" : asTyped(cents));
  const read = readCents(value);
  const mistake = read === undefined ? t("noAmount") : read < (mayBeZero ? 0 : 1) ? t("tooLittle") : undefined;
  return (
    <CheckedField
      name="amount"
      label={t("amount")}
      inputMode="decimal"
      value={value}
      onType={setTyped}
      mistake={mistake}
    />
  );
}

export function amountIn({ raw }: Fields): number {
  const cents = readCents(raw("amount"));
  if (cents === undefined) throw new Error("A form was sent with an amount that its field refuses");
  return cents;
}

export function DayField({ mayLieAhead }: { mayLieAhead?: boolean }) {
  const { team, refresher } = useTeam();
  const { today } = team;
  // No live event says that midnight has passed.
  useLayoutEffect(() => void refresher.refreshAll(), []);
  return (
    <Field
      key={today}
      name="day"
      label={t("day")}
      type="date"
      defaultValue={today}
      max={mayLieAhead ? undefined : today}
      required
    />
  );
}

export function Select(props: {
  label: string;
  value: string;
  onChoose: (value: string) => void;
  required?: boolean;
  children: ComponentChildren;
}) {
  const id = useId();
  return (
    <div class="labelled">
      <label for={id}>{props.label}</label>
      <select
        id={id}
        class="field"
        value={props.value}
        required={props.required}
        onChange={(event) => props.onChoose(event.currentTarget.value)}
      >
        {props.children}
      </select>
    </div>
  );
}

export function PlayerOptions({ players }: { players: Player[] }) {
  return (
    <>
      <option value="">{t("choose")}</option>
      {players.map(({ id, label }) => (
        <option key={id} value={id}>
          {label}{" "}
        </option>
      ))}
    </>
  );
}

export function toggled(ids: string[], id: string, on: boolean): string[] {
  return on ? [...ids, id] : ids.filter((each) => each !== id);
}

interface TicksProps {
  legend: string;
  players: Player[];
  chosen: string[];
  onChoose: (ids: string[]) => void;
  /** Then the form cannot be sent without anybody. */
  required?: boolean;
}

export function PlayerTicks({ legend, players, chosen, onChoose, required }: TicksProps) {
  const ticks = useRef<HTMLFieldSetElement>(null);
  const lacking = required && chosen.length === 0;
  useLayoutEffect(() => ticks.current?.querySelector("input")?.setCustomValidity(lacking ? t("chooseSomebody") : ""));
  return (
    <fieldset ref={ticks} class="ticks">
      <legend>{legend}</legend>
      {required && (
        <Choice
          label={t("everybody")}
          checked={!lacking && players.every(({ id }) => chosen.includes(id))}
          onChange={(on) => onChoose(on ? players.map(({ id }) => id) : [])}
        />
      )}
      {players.map(({ id, label }) => (
        <Choice
          key={id}
          label={label}
          checked={chosen.includes(id)}
          onChange={(on) => onChoose(toggled(chosen, id, on))}
        />
      ))}
    </fieldset>
  );
}
