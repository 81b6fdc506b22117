// Loaded ahead, since fake timers do not wait for an import.
import "../../../shell/texts/allErrors";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { InviteCodeChecker } from "./InviteCodeChecker";

const server = vi.fn<(address: string) => Promise<Response>>();
let checker: InviteCodeChecker;

beforeEach(() => {
  vi.useFakeTimers({ toFake: ["Date"], now: 0 });
  vi.stubGlobal("fetch", server.mockReset());
  checker = new InviteCodeChecker("szene", { triesLeft: 5 }, () => undefined);
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test("a code is sent once, also when it is typed again or sent while its check is under way", async () => {
  server.mockResolvedValue(Response.json({ valid: false, triesLeft: 4 }));
  await Promise.all([checker.check("ABC123"), checker.check("ABC123")]);
  await checker.check("ABC123");

  expect(server).toHaveBeenCalledOnce();
  expect([checker.checkOf("ABC123")?.verdict?.valid, checker.triesLeft]).toEqual([false, 4]);
});

test("a check without an answer is repeated only when asked", async () => {
  server.mockRejectedValueOnce(new TypeError("Failed to fetch"));
  await checker.check("ABC123");
  expect(server).toHaveBeenCalledOnce();

  server.mockResolvedValue(Response.json({ valid: true, triesLeft: 5 }));
  await checker.check("ABC123");
  expect(checker.checkOf("ABC123")).toEqual({ verdict: { valid: true, triesLeft: 5 } });
});

test("a lock that others have brought about shows with its time, and leaves nothing behind", async () => {
  server.mockResolvedValueOnce(Response.json({ error_code: "RATE_LIMITED" }, { status: 429 }));
  server.mockResolvedValueOnce(Response.json({ triesLeft: 0, retryAfter: 90 }));
  await checker.check("ABC123");
  expect([checker.triesLeft, checker.lockedUntil]).toEqual([0, 90_000]);

  server.mockResolvedValueOnce(Response.json({ triesLeft: 5 }));
  await checker.recount();
  expect([checker.triesLeft, checker.lockedUntil, checker.checkOf("ABC123")]).toEqual([5, undefined, undefined]);
});
