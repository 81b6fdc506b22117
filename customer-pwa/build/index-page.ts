import type { Plugin } from "vite";
import texts from "../src/shell/texts/de.json" with { type: "json" };

/**
 * Fills in the texts that show before any script runs, and has one area fetched beside the shell instead of
 * after it. The area still runs only where it is used.
 */
export function indexPage({ preloadedArea }: { preloadedArea: string }): Plugin {
  return {
    name: "index-page",
    transformIndexHtml(html, { bundle = {} }) {
      const area = Object.values(bundle).find(
        (file) => file.type === "chunk" && file.facadeModuleId?.endsWith(preloadedArea),
      );
      if (area?.type !== "chunk") throw new Error(`No chunk was built from ${preloadedArea}`);

      const missing = (files: Iterable<string>) => [...files].filter((file) => !html.includes(file));
      const link = (file: string, attrs: Record<string, string>) => ({
        tag: "link",
        attrs: { ...attrs, crossorigin: true, href: `/${file}` },
        injectTo: "head" as const,
      });
      return {
        html: html.replace("{description}", texts.description).replace("{needsScripts}", texts.needsScripts),
        tags: [
          ...missing([area.fileName, ...area.imports]).map((file) => link(file, { rel: "modulepreload" })),
          ...missing(area.viteMetadata?.importedCss ?? []).map((file) => link(file, { rel: "stylesheet" })),
        ],
      };
    },
  };
}
