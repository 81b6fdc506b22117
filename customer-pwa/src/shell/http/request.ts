import { errorSentence } from "../texts/errors";
import { Refusal } from "./failures";
import { reportMove, reportShopMove } from "./moved";
import type { Wire } from "./wire";

const TIMEOUT_MS = 8000;
const PAUSES_MS = [300, 900, 2700];

export interface Target {
  /** Fills `{id}` in the path. */
  id?: string;
  /** Whose card is meant. */
  shop?: string;
  expand?: boolean;
  query?: Record<string, string>;
  timeoutMs?: number;
}

/** Not `crypto.randomUUID`, which plain HTTP lacks. */
export function newIdempotencyKey(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** Tries again while no answer comes or the server is failing. */
export async function withRetries<T>(send: () => Promise<T>): Promise<T> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await send();
    } catch (error) {
      const pause = PAUSES_MS[attempt];
      const refused = error instanceof Refusal && error.status < 500;
      if (refused || pause === undefined || !navigator.onLine) throw error;
      await new Promise((resume) => setTimeout(resume, withJitter(pause)));
    }
  }
}

/** Spreads the phones of a whole shop, which all lose the server at the same moment. */
export function withJitter(pauseMs: number): number {
  return pauseMs * (0.75 + Math.random() / 2);
}

export async function sendRequest<T>(
  path: string,
  target: Target,
  request: RequestInit,
  as: "json" | "blob" = "json",
): Promise<T> {
  const timeout = new AbortController();
  const timer = setTimeout(() => timeout.abort(), target.timeoutMs ?? TIMEOUT_MS);
  let response: Response | undefined;
  try {
    response = await fetch(addressOf(path, target), { ...request, signal: timeout.signal });
    if (response.ok) return (response.status === 204 ? undefined : await response[as]()) as T;
    // A proxy's or a Wi-Fi portal's error page is no answer from the server.
    const {
      error_code: code,
      moved_to: movedTo,
      field,
      expected,
    } = (await response.json()) as Partial<Wire["Problem"]>;
    if (!code) throw new Error(`HTTP ${response.status}`);
    if (movedTo) reportShopMove(movedTo);
    // A stamp's first download has no sentences for refusals. Without them, a general one is shown.
    if (!errorSentence(code)) await import("../texts/allErrors").catch(() => undefined);
    throw new Refusal(
      code,
      response.status,
      response.headers.get("Date") ?? undefined,
      movedTo ?? undefined,
      field ? { field, expected } : undefined,
    );
  } finally {
    clearTimeout(timer);
    reportMove(response?.headers.get("X-Moved-To"));
  }
}

export function addressOf(path: string, { id = "", shop, expand, query }: Target): string {
  const search = new URLSearchParams({ ...query, ...(shop && { shop }), ...(expand && { expand: "true" }) }).toString();
  return path.replace("{id}", encodeURIComponent(id)) + (search && `?${search}`);
}
