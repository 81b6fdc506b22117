type Rgb = number[];

const BLACK = "#000000";
const WHITE = "#ffffff";
const READABLE = 4.5;

/** The least favourable backgrounds that base.css puts behind ink, in the light and the dark scheme. */
export const DARKEST_LIGHT_PAPER = "#f6f0e6";
export const LIGHTEST_DARK_PAPER = "#2a2420";

const parse = (hex: string): Rgb => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
const print = (rgb: Rgb) => `#${rgb.map((channel) => Math.round(channel).toString(16).padStart(2, "0")).join("")}`;

function luminance(hex: string): number {
  const [red = 0, green = 0, blue = 0] = parse(hex)
    .map((channel) => channel / 255)
    .map((share) => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The contrast ratio of WCAG 2, from 1 to 21. */
export function contrast(one: string, other: string): number {
  const [a, b] = [luminance(one) + 0.05, luminance(other) + 0.05];
  return Math.max(a, b) / Math.min(a, b);
}

/** The better of the two reaches 4.58:1 on any colour. */
export function textOn(background: string): string {
  return contrast(background, WHITE) >= contrast(background, BLACK) ? WHITE : BLACK;
}

/** The accent, darkened or lightened just enough to be read on the paper. */
export function inkOn(paper: string, accent: string): string {
  const [goal = 0] = parse(textOn(paper));
  let ink = accent;
  for (let share = 0.04; contrast(ink, paper) < READABLE; share += 0.04) {
    ink = print(parse(accent).map((channel) => channel + (goal - channel) * share));
  }
  return ink;
}

/** The custom properties that give an element of the class `accented` a tenant's colour. */
export function accentStyle(accent: string): Record<string, string> {
  return {
    "--accent": accent,
    "--on-accent": textOn(accent),
    "--ink-on-light": inkOn(DARKEST_LIGHT_PAPER, accent),
    "--ink-on-dark": inkOn(LIGHTEST_DARK_PAPER, accent),
  };
}
