import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Refusal } from "../shell/api/failures";
import { Basket, type Offer } from "./Basket";

const offer = (id: string, priceCents: number): Offer => ({
  product: { id, name: id, category: "other", priceCents, requiresAgeVerification: false, available: true },
});
const menu = [offer("cola", 350), offer("chips", 200)];
const post = vi.fn();
const sent = () => post.mock.calls.map(([, sending]) => sending as { key: string; body: object });
const keys = () => new Set(sent().map(({ key }) => key));
let basket: Basket;

beforeEach(() => {
  post.mockReset().mockResolvedValue({ number: 1 });
  basket = new Basket(false, () => undefined);
  basket.add("cola", 1);
});
afterEach(() => vi.useRealTimers());

async function loseAnAnswer() {
  post.mockRejectedValueOnce(new Error("no answer"));
  await expect(basket.place({ post }, menu)).rejects.toThrow("no answer");
}

test("what has left the menu is neither counted nor ordered, and a table goes along only when chosen", async () => {
  basket.add("cola", 1);
  basket.add("gone", 1);
  basket.choose({ table: "7" });
  expect(basket.sumOf(menu)).toBe(700);
  await basket.place({ post }, menu);
  expect(sent()[0]?.body).toEqual({ items: [{ productId: "cola", quantity: 2 }], payment: "cash" });
});

test("it holds no more than the server takes", () => {
  for (let each = 0; each < 60; each++) {
    basket.add("cola", 1);
    basket.add(`other ${each}`, 1);
  }
  expect(["cola", "other 28", "other 29"].map((id) => basket.quantityOf(id))).toEqual([50, 1, 0]);
});

test("a repeat keeps its key, and the next round gets another", async () => {
  await loseAnAnswer();
  await basket.place({ post }, menu);
  expect(keys().size).toBe(1);
  basket.add("cola", 1);
  await basket.place({ post }, menu);
  expect(keys().size).toBe(2);
});

test("the same drinks much later are a new order", async () => {
  vi.useFakeTimers();
  await loseAnAnswer();
  vi.advanceTimersByTime(11 * 60_000);
  await basket.place({ post }, menu);
  expect(keys().size).toBe(2);
});

test("a changed basket is held back once if the first try did arrive", async () => {
  await loseAnAnswer();
  basket.add("chips", 1);
  post.mockRejectedValueOnce(new Refusal("IDEMPOTENCY_KEY_REUSED", 422));
  expect(await basket.place({ post }, menu)).toBeUndefined();
  expect([basket.arrivedBefore, basket.sumOf(menu), keys().size]).toEqual([true, 550, 1]);
  expect(await basket.place({ post }, menu)).toEqual({ number: 1 });
  expect(keys().size).toBe(2);
});
