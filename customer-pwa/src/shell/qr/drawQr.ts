import { encode } from "uqr";

/** The dark modules as an SVG path, one unit each, in a square that includes the margin. */
export function drawQr(text: string): { size: number; path: string } {
  const { size, data } = encode(text, { ecc: "Q", border: 4 });
  const squares = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")));
  return { size, path: squares.join("") };
}
