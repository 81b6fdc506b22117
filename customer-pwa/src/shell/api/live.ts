import { withJitter } from "./http";

const REFUSED = 4403;
/** The server pings every 20 s. */
const SILENCE_MS = 45_000;
const FIRST_PAUSE_MS = 1000;
const LONGEST_PAUSE_MS = 60_000;

export interface LiveListener {
  /** Something may have changed, and is to be read afresh. */
  onHint: () => void;
  onConnected: (connected: boolean) => void;
}

/** Listens for the server's hints, reconnecting with back-off, until the returned function is called. */
export function listenLive(hello: object, { onHint, onConnected }: LiveListener): () => void {
  let socket: WebSocket | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let pause = FIRST_PAUSE_MS;

  function next(step: () => void, afterMs: number) {
    clearTimeout(timer);
    timer = setTimeout(step, afterMs);
  }

  function connect() {
    next(reconnect, SILENCE_MS);
    socket = new WebSocket(`${location.origin.replace(/^http/, "ws")}/v1/live`);
    socket.onopen = () => socket?.send(JSON.stringify(hello));
    socket.onmessage = ({ data }: MessageEvent<string>) => {
      const { type } = JSON.parse(data) as { type: string };
      next(reconnect, SILENCE_MS);
      if (type === "ready") {
        pause = FIRST_PAUSE_MS;
        onConnected(true);
      }
      if (type !== "ping") onHint();
    };
    socket.onclose = ({ code }) => {
      if (code === REFUSED) {
        hangUp();
        onHint();
      } else {
        reconnect();
      }
    };
  }

  function reconnect() {
    hangUp();
    next(connect, withJitter(pause));
    pause = Math.min(pause * 2, LONGEST_PAUSE_MS);
  }

  function hangUp() {
    clearTimeout(timer);
    if (!socket) return;
    socket.onopen = socket.onmessage = socket.onclose = null;
    socket.close();
    socket = undefined;
    onConnected(false);
  }

  connect();
  return hangUp;
}
