import { useEffect, useRef, useState } from "preact/hooks";
import { useEvery } from "../useEvery";
import type { Client } from "./Client";
import { listenLive, type LiveEvent } from "./live";

export const POLL_MS = 3000;

/**
 * Tells a device or an account that something may have changed: with the server's event, or without one by polling
 * while there is no WebSocket. Returns whether there is one.
 */
export function useHints(
  api: Client,
  onHint: (event?: LiveEvent) => unknown,
  pollAnyway = false,
  pollMs = POLL_MS,
): boolean {
  const [connected, setConnected] = useState(false);
  const [refusals, setRefusals] = useState(0);
  const latest = useRef(onHint);
  latest.current = onHint;

  useEffect(() => {
    let again: ReturnType<typeof setTimeout> | undefined;
    const stop = listenLive(() => api.credential.hello(), {
      onConnected: setConnected,
      onHint(event) {
        // The reading that follows renews an old token or corrects the clock, so the next hello may do.
        if (!event) again = setTimeout(() => setRefusals(refusals + 1), pollMs);
        latest.current(event);
      },
    });
    return () => {
      clearTimeout(again);
      stop();
    };
  }, [api, refusals]);

  useEvery(connected && !pollAnyway ? undefined : pollMs, () => onHint());
  return connected;
}
