import { post } from "../../../shell/api/anonymous";
import { Refusal } from "../../../shell/http/failures";
import type { Wire } from "../../../shell/http/wire";
import { arrivalAddress } from "./cardTransfer";

/** Two servers that point at each other must not send a browser to and fro. */
const MOST_HOPS = 5;

/** Goes to the server that a shop has moved to. That learns of this shop's card, and of no other. */
export async function followShop(to: Wire["MovedTo"], next: string, brought: string[] = [], hops = 0): Promise<void> {
  if (hops >= MOST_HOPS) throw new Refusal("TENANT_MOVED", 410);
  const { cards } = await post("/v1/cards/move", { ifLost: "forget" });
  const held = cards.filter(({ shop }) => shop === to.tenantId).map(({ code }) => code);
  const move = { tenantId: to.tenantId, releaseCode: to.releaseCode, hops: hops + 1 };
  location.replace(arrivalAddress(to.url, { codes: [...held, ...brought], next, move }));
}
