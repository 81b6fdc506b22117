import { useEffect, useState } from "preact/hooks";
import { listenLive } from "./live";

interface Polling {
  everyMs: number;
  /** For when a hint came but the reading failed. */
  evenIfConnected: boolean;
}

/**
 * Calls `refresh` whenever the shop's card may have changed: on the server's hint, or by polling while there is no
 * WebSocket. A hidden page does neither, and catches up when it is shown again.
 */
export function useLive(shop: string, refresh: () => unknown, polling: Polling): void {
  const [visible, setVisible] = useState(!document.hidden);
  const [connected, setConnected] = useState(false);

  useEffect(() => {
    const catchUp = () => {
      setVisible(!document.hidden);
      if (!document.hidden) refresh();
    };
    const events = ["visibilitychange", "online", "offline"];
    events.forEach((name) => addEventListener(name, catchUp));
    return () => events.forEach((name) => removeEventListener(name, catchUp));
  }, [refresh]);

  useEffect(() => {
    if (visible) return listenLive(() => Promise.resolve({ shop }), { onHint: refresh, onConnected: setConnected });
  }, [shop, refresh, visible]);

  const pollEveryMs = visible && (!connected || polling.evenIfConnected) ? polling.everyMs : undefined;
  useEffect(() => {
    if (!pollEveryMs) return;
    const timer = setInterval(refresh, pollEveryMs);
    return () => clearInterval(timer);
  }, [refresh, pollEveryMs]);
}
