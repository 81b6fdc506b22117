import { afterEach, expect, test, vi } from "vitest";
import { arrivalAddress, pageMeant, unpack } from "./luggage";

const SHOP = "0193fbff-ffef-7abc-8def-0123456789ab";
const tokenOf = (filler: string) =>
  Buffer.from(SHOP.replaceAll("-", "").padEnd(96, filler), "hex").toString("base64url");
const at = (address: string) => new URL(address, "http://alt.example");

afterEach(() => {
  vi.unstubAllGlobals();
});

test("codes and page arrive as they left, and no server sees them", () => {
  const luggage = { codes: ["ABCD-EFGH", "1234"], next: `/c/${SHOP}?ref=a&b#reward` };
  const { origin, pathname, search, hash } = new URL(arrivalAddress("https://neu.example", luggage));
  expect(origin + pathname + search).toBe("https://neu.example/m");
  expect(unpack(hash.slice(1))).toEqual(luggage);
});

test.each([
  "https://other.example/",
  "//other.example",
  "/\\other.example",
  "/.//other.example",
  "/m#next=/",
  "/d/link",
  "",
])("%j is no page to go on to", (next) => {
  expect(unpack(new URLSearchParams({ next }).toString()).next).toBe("/");
});

test("a stamp code goes along unless it was claimed at the former address", () => {
  vi.stubGlobal("localStorage", {
    getItem: () => JSON.stringify({ [tokenOf("1")]: { claimed: true }, [tokenOf("2")]: {} }),
  });
  expect(pageMeant(at(`/s/${tokenOf("1")}`))).toBe(`/c/${SHOP}`);
  expect(pageMeant(at(`/s/${tokenOf("2")}`))).toBe(`/s/${tokenOf("2")}`);
});

test("a code that the page has taken out of the address bar goes along", () => {
  expect(pageMeant(at("/r"), "CODE")).toBe("/r#CODE");
  expect(pageMeant(at(`/c/${SHOP}`), "CODE")).toBe(`/c/${SHOP}#icon=CODE`);
});
