import type { Wire } from "../../../shell/http/wire";
import { t } from "./texts";

/** One booking in a few words. */
export function describeActivity({ kind, stamps, rewardLabel }: Wire["Activity"]): string {
  return t(`activity.${kind}`, { count: Math.abs(stamps), reward: rewardLabel ?? "" });
}
