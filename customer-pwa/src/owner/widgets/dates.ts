import { language } from "../../shell/texts/language";

const locale = language === "de" ? "de-DE" : "en-GB";

/** By the shop's clock, wherever the phone is. */
export function moment(instant: string, timeZone: string): string {
  return new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeStyle: "short", timeZone }).format(
    new Date(instant),
  );
}

/** A day such as 2026-12-24 is the same in every time zone. */
export function calendarDay(day: string, parts: Intl.DateTimeFormatOptions): string {
  return new Intl.DateTimeFormat(locale, { ...parts, timeZone: "UTC" }).format(new Date(day));
}

export function todayIn(timeZone: string): string {
  // Swedish writes a day as the API does.
  return new Intl.DateTimeFormat("sv", { timeZone }).format(new Date());
}
