import { isFinal } from "../../shell/api/failures";
import { get } from "../../shell/api/http";
import type { Wire } from "../../shell/api/wire";
import { Shelf } from "../../shell/storage";

export type Card = Wire["Card"];

export interface SeenCard {
  card: Card;
  /** By the phone's clock. */
  seenAt: number;
  /** Whether the server could not be asked, so that this is only what it said last. */
  stale?: boolean;
}

/** With a copy to fall back on, a network that only seems to be there is not worth a long wait. */
const PATIENCE_WITH_COPY_MS = 4000;

// Only for showing: what opens a card is its cookie, which no script can read.
const shelf = new Shelf<SeenCard>("cards");

export function remember(card: Card): SeenCard {
  const seen = { card, seenAt: Date.now() };
  shelf.put(card.shop.id, seen);
  return seen;
}

export function hasSeen(shop: string): boolean {
  return shop in shelf.read();
}

export function forgetCopy(shop: string): void {
  shelf.keepOnly((_, id) => id !== shop);
}

/** From the server first, and as last seen when that is out of reach. */
export async function readCard(shop: string): Promise<SeenCard> {
  try {
    return remember(await get("/v1/cards/current", { shop, timeoutMs: shelf.read()[shop] && PATIENCE_WITH_COPY_MS }));
  } catch (error) {
    if (isFinal(error)) forgetCopy(shop);
    const copy = shelf.read()[shop];
    if (!copy) throw error;
    return { ...copy, stale: true };
  }
}

/** All of this browser's cards, in the same way. */
export async function readCards(): Promise<SeenCard[]> {
  const copies = Object.values(shelf.read());
  try {
    const { items } = await get("/v1/cards", { timeoutMs: copies[0] && PATIENCE_WITH_COPY_MS });
    shelf.write({});
    return items.map(remember);
  } catch (error) {
    if (isFinal(error) || copies.length === 0) throw error;
    return copies.map((copy) => ({ ...copy, stale: true }));
  }
}
