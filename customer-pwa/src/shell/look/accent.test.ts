import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { contrast, DARKEST_LIGHT_PAPER, inkOn, LIGHTEST_DARK_PAPER, textOn } from "./accent";

const steps = Array.from({ length: 16 }, (_, step) => (step * 17).toString(16).padStart(2, "0"));
const accents = steps.flatMap((red) => steps.flatMap((green) => steps.map((blue) => `#${red}${green}${blue}`)));

test("contrast is that of WCAG", () => {
  expect(contrast("#000000", "#ffffff")).toBeCloseTo(21);
  expect(contrast("#ffffff", "#767676")).toBeCloseTo(4.54, 2);
});

test("text on any accent is readable", () => {
  expect(accents.filter((accent) => contrast(textOn(accent), accent) < 4.5)).toEqual([]);
});

test.each([
  ["light", DARKEST_LIGHT_PAPER, 0],
  ["dark", LIGHTEST_DARK_PAPER, 1],
])("any accent gives ink that is readable on the %s backgrounds of the style sheet", (_, paper, scheme) => {
  const css = readFileSync("src/shell/look/base.css", "utf8");
  const backgrounds = css.match(/(?<=--(?:page|paper): )#\w{6}/g)?.slice(scheme * 2, scheme * 2 + 2) ?? [];
  expect(backgrounds).toContain(paper);
  const inks = accents.map((accent) => inkOn(paper, accent));
  expect(inks.filter((ink) => backgrounds.some((background) => contrast(ink, background) < 4.5))).toEqual([]);
});

test("an accent that is readable stays as the owner picked it", () => {
  expect(inkOn(DARKEST_LIGHT_PAPER, "#1f4e79")).toBe("#1f4e79");
});
