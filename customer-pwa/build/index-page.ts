import type { Plugin } from "vite";
import texts from "../src/shell/texts/de.json" with { type: "json" };

/** Fills in the texts that show before any script runs, and leaves out the indentation. */
export function indexPage(): Plugin {
  return {
    name: "index-page",
    transformIndexHtml: (html) =>
      html
        .replace("{description}", texts.description)
        .replace("{needsScripts}", texts.needsScripts)
        .replace(/^ +/gm, ""),
  };
}
