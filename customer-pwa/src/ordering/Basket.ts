import { useMemo, useState } from "preact/hooks";
import type { Client } from "../shell/api/Client";
import { isRefusal } from "../shell/api/failures";
import { newIdempotencyKey } from "../shell/api/http";
import type { Wire } from "../shell/api/wire";

const MOST_LINES = 30;
const MOST_OF_ONE = 50;
/** After this long the same drinks are the next round, and no repeat of a try that got no answer. */
const REPEATS_WITHIN_MS = 10 * 60_000;

/** A product, with the reason in words if it cannot be ordered. */
export interface Offer {
  product: Wire["Product"];
  refusal?: string;
}

/** What is about to be ordered. The table and the way to pay stay for the next round. */
export class Basket {
  toTable: boolean;
  table = "";
  payment: NonNullable<Wire["NewOrder"]["payment"]> = "cash";
  /** A try that got no answer turned out to have been ordered, and the basket has changed since. */
  arrivedBefore = false;
  private readonly quantities = new Map<string, number>();
  private attempt?: { key: string; at: number };

  constructor(
    toTable: boolean,
    private readonly onChange: () => void,
  ) {
    this.toTable = toTable;
  }

  quantityOf(product: string): number {
    return this.quantities.get(product) ?? 0;
  }

  hasRoomFor(product: string): boolean {
    return this.quantities.has(product) ? this.quantityOf(product) < MOST_OF_ONE : this.quantities.size < MOST_LINES;
  }

  add(product: string, count: 1 | -1): void {
    if (count > 0 && !this.hasRoomFor(product)) return;
    const quantity = this.quantityOf(product) + count;
    if (quantity > 0) this.quantities.set(product, quantity);
    else this.quantities.delete(product);
    this.onChange();
  }

  choose(choice: Partial<Pick<Basket, "toTable" | "table" | "payment">>): void {
    Object.assign(this, choice);
    this.onChange();
  }

  empty(): void {
    this.quantities.clear();
    this.attempt = undefined;
    this.arrivedBefore = false;
    this.onChange();
  }

  /** What has left the menu meanwhile is not ordered. */
  chosenOf(offers: Offer[]): Offer[] {
    return offers.filter(({ product }) => this.quantities.has(product.id));
  }

  sumOf(offers: Offer[], each: (product: Wire["Product"]) => number = ({ priceCents }) => priceCents): number {
    return offers.reduce((sum, { product }) => sum + this.quantityOf(product.id) * each(product), 0);
  }

  /** All tries share a key until one is answered, so nothing is ordered twice. No order comes back if `arrivedBefore`. */
  async place(
    api: Pick<Client, "post">,
    offers: Offer[],
    age?: Pick<Wire["NewOrder"], "pass" | "confirmedAge">,
  ): Promise<Wire["Order"] | undefined> {
    if (!this.attempt || Date.now() - this.attempt.at > REPEATS_WITHIN_MS)
      this.attempt = { key: newIdempotencyKey(), at: Date.now() };
    const items = this.chosenOf(offers).map(({ product: { id } }) => ({
      productId: id,
      quantity: this.quantityOf(id),
    }));
    const body = { items, table: this.toTable ? this.table.trim() : undefined, payment: this.payment, ...age };
    this.arrivedBefore = false;
    try {
      const order = await api.post("/v1/club/orders", { body, key: this.attempt.key });
      this.empty();
      return order;
    } catch (error) {
      if (!isRefusal(error, "IDEMPOTENCY_KEY_REUSED")) throw error;
      this.attempt = undefined;
      this.arrivedBefore = true;
      this.onChange();
      return undefined;
    }
  }
}

export function useBasket(toTable: boolean): Basket {
  const [, setChanges] = useState(0);
  return useMemo(() => new Basket(toTable, () => setChanges((count) => count + 1)), []);
}
