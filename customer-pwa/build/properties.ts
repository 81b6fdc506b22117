import { getProperties } from "properties-file";
import type { Plugin } from "vite";

/** Lets the page import the error sentences that all three apps share. */
export function properties(): Plugin {
  return {
    name: "properties",
    transform: (text, file) =>
      file.endsWith(".properties") ? `export default ${JSON.stringify(getProperties(text))};` : undefined,
  };
}
