// Loaded ahead, since fake timers do not wait for an import.
import "../../../shell/texts/allErrors";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import cards from "../../../../../common/api/src/test/resources/scanned-cards.json";
import { Client } from "../../../shell/api/Client";
import { CounterModel } from "./CounterModel";
import { KeystrokeParser } from "./KeystrokeParser";
import { millis } from "./rules";
import { WaitingStamps, type KeptStamps, type Stamps } from "./WaitingStamps";

const TOKEN = "0123456789ABCDEFGHJKMNPQRS";
const CARD = { currentStamps: 2, stampsRequired: 5, rewardsAvailable: 1 };

let counter: CounterModel;
let keys: KeystrokeParser;
let issued: number[];
let replaced: string[];
let claimed: string[];
let redemptions: { code: string; key: string }[];
let answerToRedemption: () => Response;
let given: Stamps[];
let kept: KeptStamps[];
let answerToStamps: () => Response;

function server(address: string, request: { body: string; headers: Record<string, string> }): Response {
  if (address.startsWith("/v1/stamps/tokens?")) {
    const { count, replaces } = JSON.parse(request.body) as { count: number; replaces: string[] };
    if (replaces.some((jti) => claimed.includes(jti))) return refused("TOKEN_REUSE")();
    replaced = replaces;
    const jti = `code-${issued.push(count)}`;
    return Response.json({ jti, qrUrl: `/s/${jti}` });
  }
  if (address.startsWith("/v1/stamps/tokens/")) {
    return Response.json({ claimed: claimed.some((jti) => address.endsWith(jti)), cardState: CARD });
  }
  if (address.startsWith("/v1/stamps/give")) {
    given.push(JSON.parse(request.body) as Stamps);
    return answerToStamps();
  }
  if (address.startsWith("/v1/cards/look-up")) return Response.json({ cardState: CARD, started: true });
  const { redeemToken: code } = JSON.parse(request.body) as { redeemToken: string };
  redemptions.push({ code, key: request.headers["Idempotency-Key"] ?? "" });
  return answerToRedemption();
}

const redeemed = () => Response.json({ cardState: CARD, rewardLabel: "Haarschnitt" });
const stamped = () => Response.json({ cardState: CARD, cardNumber: "12345674" });
const refused = (code: string) => () => Response.json({ error_code: code }, { status: 409 });
const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

async function type(text: string, ...ending: string[]) {
  [...Array.from(text), ...ending].forEach((key) => keys.pressed(key));
  await pass();
}

function retry() {
  if (counter.screen.kind !== "failed") throw new Error(`Nothing to retry at ${counter.screen.kind}`);
  counter.screen.retry();
  return pass();
}

beforeEach(() => {
  [issued, claimed, redemptions, answerToRedemption] = [[], [], [], redeemed];
  [given, answerToStamps] = [[], stamped];
  const stored = new Map<string, string>();
  vi.useFakeTimers();
  vi.stubGlobal("localStorage", { getItem: stored.get.bind(stored), setItem: stored.set.bind(stored) });
  vi.stubGlobal("navigator", { onLine: false });
  vi.stubGlobal("fetch", (...request: Parameters<typeof server>) => Promise.resolve().then(() => server(...request)));
  const nothing = () => Promise.resolve({});
  const api = new Client({
    caller: () => "till",
    headersFor: nothing,
    hello: nothing,
    recoverFrom: () => Promise.resolve(false),
  });
  kept = [];
  const store = {
    all: () => Promise.resolve([...kept]),
    add: (stamps: KeptStamps) => Promise.resolve(void kept.push(stamps)),
    remove: ({ id }: KeptStamps) => Promise.resolve(void (kept = kept.filter((other) => other.id !== id))),
  };
  counter = new CounterModel(api, cards.shop, new WaitingStamps(api, store, () => undefined), () => undefined);
  keys = new KeystrokeParser(counter);
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

describe("giving a stamp", () => {
  async function showCode() {
    counter.giveStamp();
    await pass();
    if (counter.screen.kind !== "code" || !counter.stamping) throw new Error(`No code at ${counter.screen.kind}`);
    return counter.stamping;
  }

  test("only its own code's event brings the tick, and the counter returns by itself", async () => {
    counter.getsLiveEvents = true;
    await showCode();
    counter.handleEvent({ type: "stamp.claimed", id: "another device's" });
    expect(counter.screen.kind).toBe("code");

    claimed.push("code-1");
    counter.handleEvent({ type: "stamp.claimed", id: "code-1" });
    await pass();
    expect(counter.screen).toEqual({ kind: "stamped", stamps: 1, status: { claimed: true, cardState: CARD } });
    await pass(3000);
    expect(counter.screen.kind).toBe("home");
    expect(counter.undoable).toEqual({ stamps: 1 });
    await pass(millis.undoOffered);
    expect(counter.undoable).toBeUndefined();
    expect(vi.getTimerCount()).toBe(0);
  });

  test("without a WebSocket, polling finds the claim", async () => {
    await showCode();
    claimed.push("code-1");
    await pass(500);
    expect(counter.screen.kind).toBe("stamped");
  });

  test("quick taps on the stepper end on one code for the last count, within the maximum", async () => {
    counter.maxCount = 4;
    const flow = await showCode();
    [1, 1, 1, 1, 1].forEach((step) => flow.changeCountBy(step));
    expect(flow.link).toBeUndefined();
    await pass();
    expect(issued).toEqual([1, 2, 4]);
    expect(flow.link).toBe("/s/code-3");
    expect(replaced).toEqual(["code-1"]);
  });

  test("a code that is claimed just before a tap on the stepper gets its tick and no successor", async () => {
    counter.maxCount = 4;
    counter.getsLiveEvents = true;
    const flow = await showCode();
    claimed.push("code-1");
    flow.changeCountBy(1);
    await pass();
    expect(issued).toEqual([1]);
    expect(counter.screen).toMatchObject({ kind: "stamped", stamps: 1 });
  });

  test("a code goes after a minute, and a slow phone still gets its tick", async () => {
    const flow = await showCode();
    await pass(59_000);
    expect(flow.secondsLeft).toBe(1);
    await pass(1000);
    expect([counter.screen.kind, flow.link]).toEqual(["expired", undefined]);

    claimed.push("code-1");
    await pass(500);
    expect(counter.screen.kind).toBe("stamped");
  });

  test("an answer that comes after going back changes nothing", async () => {
    counter.giveStamp();
    counter.goHome();
    await pass(70_000);
    expect(counter.screen.kind).toBe("home");
  });
});

describe("redeeming", () => {
  test("a code in view is sent once, and any other QR code never", async () => {
    answerToRedemption = refused("TOKEN_REUSE");
    const flow = counter.redeemReward();
    flow.scanned("https://example.org");
    expect(counter.turn?.hint).toBe("NOT_A_REWARD");

    flow.scanned(TOKEN);
    await pass();
    expect(counter.screen).toMatchObject({ kind: "failed", failure: "CODE_USED" });
    await retry();
    flow.scanned(TOKEN);
    expect([counter.screen.kind, counter.turn?.hint]).toEqual(["scanning", "ALREADY_REFUSED"]);
    expect(redemptions).toHaveLength(1);
  });

  test("an unanswered code keeps its key, also in a later turn, until staff have been told the reward", async () => {
    answerToRedemption = () => new Response("Bad Gateway", { status: 502 });
    await type(TOKEN, "Enter");
    expect(counter.screen).toMatchObject({ kind: "failed", failure: "UNANSWERED" });
    await retry();

    counter.goHome();
    answerToRedemption = redeemed;
    await type(TOKEN, "Enter");
    expect(counter.screen).toEqual({ kind: "handOut", reward: "Haarschnitt", rewardsLeft: 1 });
    expect(redemptions).toEqual(Array(3).fill(redemptions[0]));

    await pass(12_000);
    await type(TOKEN, "Enter");
    expect(new Set(redemptions.map(({ key }) => key)).size).toBe(2);
  });

  test.each([[["Enter"]], [["Tab"]], [["Enter", "Enter"]]])("a hand scanner may end with %j", async (ending) => {
    await type(TOKEN.toLowerCase());
    expect(ending.every((key) => keys.pressed(key))).toBe(true);
    await pass();
    expect(redemptions.map(({ code }) => code)).toEqual([TOKEN]);
  });

  test("a second beep leaves the reward on the screen", async () => {
    await type(TOKEN, "Enter");
    await type(TOKEN, "Enter");
    expect([counter.screen.kind, redemptions.length]).toEqual(["handOut", 1]);
  });

  test("a short code that is typed slowly needs no tap first", async () => {
    for (const key of ["1", "2", "3", "9", "Backspace", "4", "5", "6", "Enter"]) {
      keys.pressed(key);
      await pass(1000);
    }
    expect(redemptions.map(({ code }) => code)).toEqual(["123456"]);
  });

  test("outside a scan, Enter, Space and Tab still work the buttons", () => {
    expect(["Enter", " ", "Tab"].filter((key) => keys.pressed(key))).toEqual([]);
  });
});

describe("a shown card", () => {
  const codeThatIs = (wanted: string) => cards.codes.find(({ verdict }) => verdict === wanted)?.scanned ?? "";
  const OWN = codeThatIs("OWN");
  const showing = () => (counter.screen.kind === "failed" ? counter.screen.failure : counter.screen.kind);
  const silence = () => {
    throw new TypeError("Failed to fetch");
  };

  async function scanAtStampScreen(code: string) {
    counter.giveStamp();
    await pass();
    await type(code, "Enter");
  }

  test("uses up the code on the screen, and neither a second beep nor that code's end wipes the card away", async () => {
    await scanAtStampScreen(OWN);
    claimed.push("code-1");
    await type(OWN, "Enter");
    await pass(2000);
    expect(showing()).toBe("cardStamped");
    expect(given).toMatchObject([{ cardCode: OWN, jti: "code-1", count: 1 }]);
  });

  test("gives way to a phone that has scanned first", async () => {
    answerToStamps = refused("TOKEN_REUSE");
    await scanAtStampScreen(OWN);
    expect([showing(), kept]).toEqual(["stamped", []]);
  });

  test.each([
    ["OTHER_SHOP", "CARD_OF_OTHER_SHOP"],
    ["DAMAGED", "CARD_DAMAGED"],
  ])("that is %s gets its own screen and is not sent", async (verdict, failure) => {
    await scanAtStampScreen(codeThatIs(verdict));
    expect([showing(), given]).toEqual([failure, []]);
  });

  test("is stamped a second time only when staff say so", async () => {
    answerToStamps = refused("JUST_STAMPED");
    await scanAtStampScreen(OWN);
    expect(showing()).toBe("JUST_STAMPED");
    answerToStamps = stamped;
    await retry();
    expect(given.map(({ again }) => again)).toEqual([undefined, true]);
  });

  test("at the resting screen is shown with both actions, and changes nothing", async () => {
    await type(OWN, "Enter");
    expect(counter.screen).toMatchObject({ kind: "cardFound", card: { cardState: CARD } });
    expect(counter.screen).toHaveProperty("redeem", expect.any(Function));
    expect([given, redemptions]).toEqual([[], []]);
  });

  test("whose answer is lost waits under the same id, and is guarded against a second scan meanwhile", async () => {
    answerToStamps = silence;
    await scanAtStampScreen(OWN);
    expect([showing(), counter.waiting.count]).toEqual(["stampsKept", 1]);
    await scanAtStampScreen(OWN);
    expect(showing()).toBe("JUST_STAMPED");

    const id = given[0]?.id;
    answerToStamps = stamped;
    await counter.waiting.send();
    expect(given.at(-1)).toMatchObject({ id, givenAt: new Date().toISOString() });
    expect([kept, counter.waiting.count]).toEqual([[], 0]);
  });

  test("that waits is given up only for a refusal that the owner gets to see", async () => {
    answerToStamps = silence;
    await scanAtStampScreen(OWN);
    answerToStamps = refused("DEVICE_UNKNOWN");
    await counter.waiting.send();
    expect(kept).toHaveLength(1);
    answerToStamps = refused("DEVICE_BLOCKED");
    await counter.waiting.send();
    expect(kept).toHaveLength(0);
  });

  test("is no longer stamped once the first has waited for a week", async () => {
    answerToStamps = silence;
    await scanAtStampScreen(OWN);
    vi.setSystemTime(Date.now() + 7 * 24 * 60 * 60_000 + 1);
    await scanAtStampScreen(OWN);
    expect([showing(), kept.length]).toEqual(["AWAY_TOO_LONG", 1]);
  });
});
