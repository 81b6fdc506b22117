import { useEffect, useRef, useState } from "preact/hooks";
import { useGroup } from "../../members/group";
import { isFinal } from "../../shell/api/failures";
import { newIdempotencyKey } from "../../shell/api/http";
import type { Wire } from "../../shell/api/wire";

export const UNDO_MS = 5 * 60_000;

export interface Booking {
  /** While it can be undone. */
  last?: { posting: Wire["Posting"] };
  forget: () => void;
  charge: (body: Wire["NewCharge"]) => Promise<void>;
  pay: (body: Wire["NewPayment"]) => Promise<void>;
}

export function useBooking(): Booking {
  const { api, change } = useGroup();
  const [last, setLast] = useState<Booking["last"]>();
  const unanswered = useRef(new Map<string, string>()).current;
  const forget = () => setLast(undefined);
  useEffect(() => {
    const timer = setTimeout(forget, UNDO_MS);
    return () => clearTimeout(timer);
  }, [last]);

  /** The same booking after a lost answer has the same key, so that a basement's signal doubles no beer. */
  async function book(body: object, send: (key: string) => Promise<Wire["Posting"]>) {
    const wanted = JSON.stringify(body);
    const key = unanswered.get(wanted) ?? newIdempotencyKey();
    unanswered.delete(wanted);
    try {
      setLast({ posting: await change(send(key)) });
    } catch (error) {
      if (!isFinal(error)) {
        unanswered.set(wanted, key);
        // Later on, it is another beer.
        setTimeout(() => unanswered.delete(wanted), UNDO_MS);
      }
      throw error;
    }
  }
  return {
    last,
    forget,
    charge: (body) => book(body, (key) => api.post("/v1/cashbox/charges", { body, key })),
    pay: (body) => book(body, (key) => api.post("/v1/cashbox/payments", { body, key })),
  };
}
