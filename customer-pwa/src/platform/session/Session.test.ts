// Loaded ahead, since fake timers do not wait for an import.
import "../../shell/texts/allErrors";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Client } from "../../shell/api/Client";
import { Refusal } from "../../shell/http/failures";
import { Session } from "./Session";

const onLost = vi.fn();
const locked = vi.fn((_: string, task: () => Promise<unknown>) => task());
let signedInAs: string | undefined;
let refreshes: number;
let goodToken: string | undefined;
let session: Session;
let api: Client;

function server(address: string, { headers }: { headers: Record<string, string> }): Response {
  const expired = Response.json({ error_code: "SESSION_EXPIRED" }, { status: 401 });
  if (address !== "/v1/admins/refresh") {
    return headers.Authorization === `Bearer ${goodToken}` ? Response.json({ shop: headers["X-Tenant-Id"] }) : expired;
  }
  if (!signedInAs || headers["X-Session-Cookie"] !== "true") return expired;
  goodToken = `token-${++refreshes}`;
  return Response.json({ adminId: signedInAs, accessToken: goodToken, expiresIn: 900 });
}

beforeEach(() => {
  [signedInAs, refreshes] = ["anna", 0];
  vi.clearAllMocks();
  vi.stubGlobal("location", { href: "/g" });
  vi.stubGlobal("navigator", { onLine: false, locks: { request: locked } });
  vi.stubGlobal("fetch", (...request: Parameters<typeof server>) => Promise.resolve(server(...request)));
  session = new Session(onLost);
  api = new Client(session.credentialFor("salon"));
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test("requests that find the token old share one refresh, under the lock of all tabs", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  await session.resume();
  vi.setSystemTime(Date.now() + 890_000);

  const answers = await Promise.all([api.get("/v1/offer"), api.get("/v1/plans")]);
  expect(answers).toEqual([{ shop: "salon" }, { shop: "salon" }]);
  expect(refreshes).toBe(2);
  expect(locked).toHaveBeenCalledTimes(2);
});

test("a token that the server refuses is renewed unnoticed", async () => {
  await session.resume();
  goodToken = undefined;
  expect(await api.get("/v1/offer")).toEqual({ shop: "salon" });
  expect(onLost).not.toHaveBeenCalled();
});

test.each([undefined, "berta"])("the sign-in is lost once the cookie belongs to %s", async (account) => {
  await session.resume();
  [signedInAs, goodToken] = [account, undefined];
  await expect(api.get("/v1/offer")).rejects.toThrow("SESSION_EXPIRED");
  expect(onLost).toHaveBeenCalledOnce();
});

test("never having signed in is no loss, and no connection is no sign-out", async () => {
  signedInAs = undefined;
  expect(await session.resume()).toBe(false);
  vi.stubGlobal("fetch", () => Promise.reject(new TypeError("Failed to fetch")));
  await expect(session.resume()).rejects.toThrow("Failed to fetch");
  expect(onLost).not.toHaveBeenCalled();
});

test("without a lock, as over plain HTTP, a refresh waits for the cookie of a changed password", async () => {
  vi.stubGlobal("navigator", { onLine: false });
  let refreshing: Promise<boolean> | undefined;
  vi.stubGlobal("fetch", async (...request: Parameters<typeof server>) => {
    if (request[0] !== "/v1/admins/password") return server(...request);
    signedInAs = undefined;
    refreshing = session.credentialFor().recoverFrom(new Refusal("SESSION_EXPIRED", 401));
    await new Promise((answer) => setTimeout(answer));
    signedInAs = "anna";
    return Response.json({ adminId: "anna", accessToken: "new", expiresIn: 900 });
  });

  await session.changePassword("mara@salon.example", {
    currentPassword: "the old sentence",
    newPassword: "the new sentence",
  });
  expect(await refreshing).toBe(true);
  expect(onLost).not.toHaveBeenCalled();
});
