import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { Client } from "../shell/api/Client";
import { chime, prepareChime } from "./chime";
import { CounterModel } from "./CounterModel";
import { Keystrokes } from "./Keystrokes";

/** A counter that draws itself when it changes, and hears every key, since a hand scanner cannot aim at a field. */
export function useCounter(api: Client): CounterModel {
  const [, setChanges] = useState(0);
  const counter = useMemo(() => new CounterModel(api, () => setChanges((count) => count + 1)), [api]);

  useLayoutEffect(() => {
    const keystrokes = new Keystrokes(counter);
    const hear = (event: KeyboardEvent) => {
      prepareChime();
      if (!event.ctrlKey && !event.metaKey && keystrokes.pressed(event.key)) event.preventDefault();
    };
    addEventListener("keydown", hear);
    return () => {
      removeEventListener("keydown", hear);
      keystrokes.stop();
      counter.goHome();
    };
  }, [counter]);

  const { kind } = counter.step;
  useEffect(() => {
    if (kind === "stamped" || kind === "handOver") chime();
  }, [kind]);
  return counter;
}
