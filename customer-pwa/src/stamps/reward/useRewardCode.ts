import { useLayoutEffect, useState } from "preact/hooks";
import { asError } from "../../shell/api/failures";
import { post } from "../../shell/api/http";
import type { Wire } from "../../shell/api/wire";
import { useNow } from "../../shell/useNow";

export const LIFETIME_S = 60;
/** The server allows 30 s more, so the old code may stay up while a slow network fetches the next. */
const OVERTIME_S = 25;

interface Issued {
  code: Wire["RewardCode"];
  askedAt: number;
}

/** A reward code that renews itself. Its age is counted here, since `expiresAt` means nothing to a wrong clock. */
export function useRewardCode(shop: string, refreshCard: () => Promise<void>) {
  const [issued, setIssued] = useState<Issued>();
  const [error, setError] = useState<Error>();
  const now = useNow(500);
  // A clock that is set back must not keep a dead code on the screen.
  const age = issued && now >= issued.askedAt ? (now - issued.askedAt) / 1000 : Infinity;
  const due = age >= LIFETIME_S && !error && !document.hidden;

  useLayoutEffect(() => {
    if (!due) return;
    const askedAt = Date.now();
    const asking = post("/v1/rewards/tokens", { shop, expand: true });
    // If the last code was redeemed unnoticed, this one names the next reward. The card must tell first.
    (issued ? asking.finally(refreshCard) : asking).then(
      (code) => setIssued({ code, askedAt }),
      (thrown: unknown) => setError(asError(thrown)),
    );
  }, [due, issued]);

  return {
    reward: issued?.code.reward,
    code: age < LIFETIME_S + OVERTIME_S ? issued?.code : undefined,
    secondsLeft: Math.max(0, Math.ceil(LIFETIME_S - age)),
    error,
    retry: () => setError(undefined),
  };
}
