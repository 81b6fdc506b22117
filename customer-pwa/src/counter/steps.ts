import { Refusal } from "../shell/api/failures";
import type { Wire } from "../shell/api/wire";
import type { GiveStamp } from "./GiveStamp";
import type { RedeemReward } from "./RedeemReward";

/** What the counter shows. */
export type Step =
  | { kind: "home" }
  | { kind: "code"; round: GiveStamp }
  | { kind: "expired"; round: GiveStamp }
  | { kind: "stamped"; stamps: number; card?: Wire["CardState"] }
  | { kind: "scanning"; round: RedeemReward }
  | { kind: "redeeming" }
  | { kind: "handOver"; reward: string; rewardsLeft: number }
  | { kind: "failed"; trouble: Trouble; error: Error; retry: () => void };

/** The failures that have a screen of their own. An unanswered redemption may or may not have happened. */
export type Trouble = "offline" | "unanswered" | "codeUsed" | "codeExpired" | "codeInvalid" | "tooMany" | "other";

const TROUBLES: Record<string, Trouble> = {
  TOKEN_REUSE: "codeUsed",
  TOKEN_EXPIRED: "codeExpired",
  TOKEN_INVALID: "codeInvalid",
  RATE_LIMITED: "tooMany",
  SERVICE_UNAVAILABLE: "offline",
};

export const FAILURE_SHOWN_MS = 30_000;

export function troubleOf(error: Error): Trouble {
  return error instanceof Refusal ? (TROUBLES[error.code] ?? "other") : "offline";
}

/** Whether sending the same code again cannot help. */
export function condemnsCode(trouble: Trouble): boolean {
  return trouble === "codeUsed" || trouble === "codeExpired" || trouble === "codeInvalid";
}
