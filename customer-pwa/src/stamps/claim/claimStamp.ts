import { newIdempotencyKey, post } from "../../shell/api/http";
import type { Wire } from "../../shell/api/wire";
import { Shelf } from "../../shell/storage";
import { shopOf } from "../links";

interface Attempt {
  key: string;
  startedAt: number;
  claimed?: boolean;
}

/** As long as the server remembers a key. */
const KEPT_MS = 24 * 60 * 60 * 1000;

const attempts = new Shelf<Attempt>("claims");

/**
 * Claims with the key that this browser first used for the code. If that answer was lost, the server gives it
 * again, with the new card's cookie. Nothing comes back for a code that this browser has its stamp from already.
 */
export async function claimStamp(qrToken: string): Promise<Wire["Claimed"] | undefined> {
  attempts.keepOnly(({ startedAt }) => Date.now() - startedAt < KEPT_MS);
  const attempt = attempts.read()[qrToken] ?? { key: newIdempotencyKey(), startedAt: Date.now() };
  if (attempt.claimed) return undefined;

  attempts.put(qrToken, attempt);
  const claimed = await post("/v1/stamps/claim", {
    body: { qrToken },
    key: attempt.key,
    shop: shopOf(qrToken),
    expand: true,
  });
  attempts.put(qrToken, { ...attempt, claimed: true });
  return claimed;
}
