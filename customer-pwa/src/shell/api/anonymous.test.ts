// Loaded ahead, since fake timers do not wait for an import.
import "../texts/allErrors";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Refusal } from "../http/failures";
import { post } from "./anonymous";

const fetch = vi.fn<(address: string, request: RequestInit) => Promise<Response>>();
const problem = (code: string, status: number) => Response.json({ error_code: code }, { status });

async function ask(): Promise<unknown> {
  const outcome = post("/v1/cards/recovery-code", { shop: "salon" }).catch((error: unknown) => error);
  await vi.runAllTimersAsync();
  return outcome;
}

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal("fetch", fetch.mockReset());
  vi.stubGlobal("navigator", { onLine: true });
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test("a lost answer, a proxy's page and a failing server are retried with one key", async () => {
  fetch
    .mockRejectedValueOnce(new TypeError("Failed to fetch"))
    .mockResolvedValueOnce(new Response("<h1>Bad Gateway</h1>", { status: 502 }))
    .mockResolvedValueOnce(problem("SERVICE_UNAVAILABLE", 503))
    .mockResolvedValueOnce(Response.json({ code: "ABCD" }));

  expect(await ask()).toEqual({ code: "ABCD" });
  const keys = fetch.mock.calls.map(([, { headers }]) => new Headers(headers).get("Idempotency-Key"));
  expect(keys).toEqual(Array(4).fill(keys[0]));
  expect(keys[0]).toMatch(/^[0-9a-f]{32}$/);
});

test("a refusal is not retried", async () => {
  fetch.mockResolvedValue(problem("RATE_LIMITED", 429));
  expect(await ask()).toEqual(new Refusal("RATE_LIMITED", 429));
  expect(fetch.mock.calls.map(([address]) => address)).toEqual(["/v1/cards/recovery-code?shop=salon"]);
});

test("a server that never answers is given up on", async () => {
  fetch.mockImplementation(
    (_, { signal }) => new Promise((_, reject) => signal?.addEventListener("abort", () => reject(new Error("late")))),
  );
  expect(await ask()).toEqual(new Error("late"));
  expect(fetch).toHaveBeenCalledTimes(4);
});
