import { language } from "./language";

const MINUTE = 60_000;
const UNITS = [
  ["day", 24 * 60 * MINUTE],
  ["hour", 60 * MINUTE],
] as const;

/** Such as "vor 3 Stunden". Never less than a minute, also when the clock has been set back. */
export function ago(elapsedMs: number): string {
  const [unit, length] = UNITS.find(([, length]) => elapsedMs >= length) ?? ["minute", MINUTE];
  return new Intl.RelativeTimeFormat(language).format(-Math.max(1, Math.floor(elapsedMs / length)), unit);
}
