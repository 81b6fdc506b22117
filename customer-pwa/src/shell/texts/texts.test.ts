import { describe, expect, test, vi } from "vitest";
import { constantsOf } from "../../../build/java-enums.js";
import { sendRequest } from "../http/request";
import { ago } from "./age";
import { errorSentence } from "./errors";
import { chooseLanguage, translator } from "./language";

type Messages = Record<string, string | Record<string, string>>;

const files = import.meta.glob<Messages>("/src/**/{de,en}.json", { eager: true, import: "default" });
const folders = [...new Set(Object.keys(files).map((file) => file.replace(/\/\w+\.json$/, "")))];

/** Each text's key and form, with the values that it takes. */
function outline(messages: Messages = {}): string[] {
  return Object.entries(messages).flatMap(([key, message]) =>
    Object.entries(typeof message === "string" ? { only: message } : message).map(([form, text]) => {
      expect(text.trim(), key).not.toBe("");
      return `${key}.${form} ${
        text
          .match(/\{\w+\}/g)
          ?.sort()
          .join() ?? ""
      }`;
    }),
  );
}

describe.each(folders)("the texts in %s", (folder) => {
  test("are complete in German and English, and take the same values", () => {
    const german = outline(files[`${folder}/de.json`]);
    expect(german).not.toHaveLength(0);
    expect(outline(files[`${folder}/en.json`])).toEqual(german);
  });
});

test("the first refusal brings the sentences of all errors", async () => {
  expect(errorSentence("TOKEN_EXPIRED")).toBeUndefined();
  vi.stubGlobal("fetch", () => Promise.resolve(Response.json({ error_code: "TOKEN_EXPIRED" }, { status: 400 })));
  await expect(sendRequest("/v1/stamps/claim", {}, {})).rejects.toThrow("TOKEN_EXPIRED");

  const codes = constantsOf("Error").map(({ name }) => name);
  expect(codes).toContain("TOKEN_EXPIRED");
  expect(codes.filter((code) => !errorSentence(code))).toEqual([]);
});

test.each([
  [["en-GB", "de"], "en"],
  [["de-AT", "en"], "de"],
  [["tr", "EN-us"], "en"],
  [["tr"], "de"],
  [[], "de"],
])("a browser that prefers %j reads %s", (preferred, language) => {
  expect(chooseLanguage(preferred)).toBe(language);
});

test("a count picks the form, and a value is never read as a pattern", () => {
  const messages = { got: { one: "one {label}", other: "{count} × {label}" } };
  const t = translator({ de: messages, en: messages });
  expect(t("got", { count: 1, label: "$& {count}" })).toBe("one $& {count}");
  expect(t("got", { count: 0, label: "cut" })).toBe("0 × cut");
});

test.each([
  [-5000, /\b1 minute/i],
  [59 * 60_000, /59 minute/i],
  [3 * 3_600_000, /3 (Stunden|hours)/],
  [42 * 86_400_000, /42 (Tagen|days)/],
])("an age of %d ms is told in its largest unit", (elapsed, told) => {
  expect(ago(elapsed)).toMatch(told);
});
