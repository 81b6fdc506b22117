import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import { useFresh, useGroup } from "../../members/group";
import { get } from "../../shell/api/http";
import type { Wire } from "../../shell/api/wire";
import { useEvery } from "../../shell/useEvery";
import { useReading } from "../../widgets/useReading";
import type { Guest } from "../guest";
import { Levels } from "./light";
import { newest, type Show } from "./newest";
import { ServerClock } from "./ServerClock";

const NO_SHOW: Show = { mode: "normal", version: -1 };
const RETRY_MS = 10_000;
/** Also how late a show that has lapsed at noon, of which no event tells, is found to be over. */
const RESYNC_MS = 300_000;

export interface LiveShow {
  show: Show;
  levels: Levels;
  /** On the server's clock. */
  now: () => number;
}

/** Follows the club's show. `roughOffsetMs` serves until the clock has been synchronised. */
export function useShow(guest: Guest | undefined, roughOffsetMs: number): LiveShow {
  const { api, hints } = useGroup();
  const offered = guest !== undefined && (guest.venue.features.show || guest.venue.features.party);
  const [held, setHeld] = useState(NO_SHOW);
  const levels = useMemo(() => new Levels(), []);
  const clock = useMemo(() => new ServerClock(async () => (await get("/v1/time", { timeoutMs: 2000 })).millis), []);

  const reading = useReading(async () => (offered ? api.get("/v1/club/show") : undefined), String(offered));
  useFresh(reading, "member.changed", "tenant.changed");
  useLayoutEffect(() => {
    const read = reading.value;
    if (read) setHeld((before) => newest(before, read, "read"));
  }, [reading.value]);
  useLayoutEffect(
    () =>
      hints.overhear((event) => {
        const { show, level } = event as Wire["LiveEvent"];
        if (show) setHeld((before) => newest(before, show, "heard"));
        if (level) levels.hear(level);
      }),
    [hints],
  );
  const show = offered ? held : NO_SHOW;
  const running = show.mode !== "normal";
  useEvery(reading.error ? RETRY_MS : running ? RESYNC_MS : undefined, reading.refresh);

  // From check-in on, so that a full house does not ask for the time all at once with the first cue.
  const timed = offered && (guest.inside || running);
  useEffect(() => void (timed && clock.sync()), [timed]);
  useEvery(timed ? RESYNC_MS : undefined, () => timed && clock.sync());

  return { show, levels, now: () => clock.now() ?? Date.now() + roughOffsetMs };
}
