import type { KeptStamps } from "../../areas/stamps/counter/WaitingStamps";
import type { Wire } from "../../shell/http/wire";
import { COUNTER } from "./links";

export const GIVE = "/v1/stamps/give";

/**
 * A counter's waiting stamps on their way to the server that its shop has moved to. Key and storage stay at the old
 * address, so each request is signed there, travels in the fragment, and is sent by the new address's page.
 */
export interface Delivery {
  move: Wire["MoveCompletion"];
  requests: { headers: Record<string, string>; stamps: KeptStamps }[];
  /** The origin that waits for the receipt. */
  from: string;
}

export interface Receipt {
  answered: string[];
  /** The new server's clock less this browser's, where that was the obstacle. */
  clockOffsetMs?: number;
}

const RECEIPT = "receipt=";

export function deliveryAddress(server: string, delivery: Delivery): string {
  return `${server}/m/stamps#${encodeURIComponent(JSON.stringify(delivery))}`;
}

export function readDelivery(): Delivery {
  return JSON.parse(decodeURIComponent(location.hash.slice(1))) as Delivery;
}

export function receiptAddress(origin: string, { answered, clockOffsetMs = 0 }: Receipt): string {
  const { protocol, host } = new URL(origin);
  return `${protocol === "http:" ? "http" : "https"}://${host}${COUNTER}#${RECEIPT}${[clockOffsetMs, ...answered].join()}`;
}

export function readReceipt(fragment: string): Receipt | undefined {
  const [offset, ...answered] = fragment.slice(RECEIPT.length).split(",");
  return fragment.startsWith(RECEIPT) ? { answered, clockOffsetMs: Number(offset) || 0 } : undefined;
}
